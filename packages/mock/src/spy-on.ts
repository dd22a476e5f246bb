import { type Fields, isObject } from '@tellwhy/equality/values';
import { createMock } from './create-mock.ts';
import { isMockFunction } from './is-mock-function.ts';
import { keepMembers } from './keep-members.ts';
import {
  checkTarget,
  configurableDescriptor,
  findDescriptor,
  missingProperty,
  patch,
  put,
} from './patches.ts';
import { noteSpy } from './spied.ts';
import type { AnyClass, AnyFunction, Mock, MockInstance, Spied } from './types.ts';

type CallableKeys<T> = {
  [K in keyof T]-?: NonNullable<T[K]> extends AnyFunction | AnyClass ? K : never;
}[keyof T];

/**
 * Replaces a method, a constructor, a getter or a setter with a mock that calls the original.
 *
 * @example
 * using warn = spyOn(console, 'warn').mockImplementation(() => {});
 */
export function spyOn<T extends object, K extends keyof T>(
  object: T,
  key: K,
  access: 'get',
): MockInstance<() => T[K]>;
export function spyOn<T extends object, K extends keyof T>(
  object: T,
  key: K,
  access: 'set',
): MockInstance<(value: T[K]) => void>;
export function spyOn<T extends object, K extends CallableKeys<T> & keyof T>(
  object: T,
  key: K,
): 0 extends 1 & T[K] ? MockInstance : Spied<NonNullable<T[K]>>;
export function spyOn(object: object, key: PropertyKey, access?: 'get' | 'set'): unknown {
  checkTarget('spyOn', object, key);
  return access ? spyOnAccessor(object, key, access) : spyOnMethod(object, key);
}

function spyOnMethod(object: Fields, key: PropertyKey): unknown {
  const original = object[key];
  if (!original) throw missingProperty(key);
  if (isMockFunction(original)) return original;
  if (typeof original !== 'function') {
    throw new TypeError(
      `Cannot spy on the \`${String(key)}\` property because it is not a function; ${typeof original} given instead. replaceProperty() replaces other values.`,
    );
  }

  const own = Object.getOwnPropertyDescriptor(object, key);
  const descriptor = findDescriptor(object, key);
  // `original` was checked to be a function above.
  const spy = createMock(original as AnyFunction, () => restore());
  // The spy shares the prototype, so that what it constructs has the methods of the original.
  if (isObject(original.prototype)) Object.assign(spy, { prototype: original.prototype });
  keepMembers(spy, original as AnyFunction);
  const apply = (): void => {
    if (descriptor?.get === undefined) object[key] = spy;
    else
      Object.defineProperty(object, key, {
        ...descriptor,
        configurable: true,
        get: (): Mock => spy,
      });
  };
  const restore = patch(object, key, apply, () => put(object, key, own));
  noteSpy(spy, original, { object, key, before: own });
  // The property is read back, as a Proxy may return a wrapper of the spy.
  return object[key];
}

function spyOnAccessor(object: Fields, key: PropertyKey, access: 'get' | 'set'): Mock {
  const original = configurableDescriptor(object, key)[access];
  if (typeof original !== 'function') {
    throw new Error(`Property \`${String(key)}\` does not have access type ${access}`);
  }
  if (isMockFunction(original)) return original;

  // The other half of the accessor may have a spy of its own by then, and keeps it.
  const install = (half: AnyFunction): void => {
    Object.defineProperty(object, key, { ...findDescriptor(object, key), [access]: half });
  };
  const before = Object.getOwnPropertyDescriptor(object, key);
  const spy = createMock(original, () => restore());
  const restore = patch(
    object,
    key,
    () => install(spy),
    () => install(original),
  );
  noteSpy(spy, original, { object, key, before });
  return spy;
}
