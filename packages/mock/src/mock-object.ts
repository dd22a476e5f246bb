import { type Fields, isArray, isObject, tagOf } from '@tellwhy/equality/values';
import { createMock } from './create-mock.ts';
import { isMockFunction } from './is-mock-function.ts';
import { MockState } from './mock-state.ts';
import { pathTo } from './open-object.ts';
import { ownersOfMembers } from './owners.ts';
import type { Mocked } from './types.ts';

/** The copy of each object that has been met, so that cycles end and shared parts stay shared. */
type Copies = Map<unknown, unknown>;

/**
 * Copies an object with every method mocked, at any depth. As in Vitest, arrays become empty and
 * getters give undefined. The original is not changed.
 *
 * @example
 * const till = mockObject(new Till());
 * till.total.mockReturnValue(5);
 */
export function mockObject<T extends object>(value: T): Mocked<T>;
export function mockObject(value: unknown): unknown {
  if (typeof value !== 'function' && !isObject(value))
    throw new TypeError(`mockObject() takes an object or a class. It was given ${String(value)}.`);
  return isArray(value) ? [] : copyObject(value, '', new Map());
}

function copyOf(value: unknown, path: string, copies: Copies): unknown {
  if (copies.has(value)) return copies.get(value);
  if (isArray(value)) return [];
  const hasMethods =
    typeof value === 'function'
      ? !isMockFunction(value)
      : isObject(value) && /^\[object (?:Object|Module)]$/.test(tagOf(value));
  return hasMethods ? copyObject(value as object, path, copies) : value;
}

function copyObject(source: object, path: string, copies: Copies): object {
  if (typeof source !== 'function') return fill({}, source, path, copies);
  const mock = createMock(
    undefined,
    undefined,
    new MockState({ name: path || source.name || undefined }),
  );
  fill(mock, source, path, copies);
  // The instances of a mocked class share its mocked methods.
  if (isObject(source.prototype))
    fill(Reflect.get(mock, 'prototype'), source.prototype, path, copies);
  return mock;
}

function fill(copy: object, source: object, path: string, copies: Copies): object {
  copies.set(source, copy);
  // A compiler turns the exports of a module into getters.
  const isModule = Object.hasOwn(source, '__esModule');
  for (const owner of ownersOfMembers(source)) {
    for (const key of Reflect.ownKeys(owner)) {
      const isTaken = typeof copy === 'function' ? key in copy : Object.hasOwn(copy, key);
      if (isTaken || (key === 'constructor' && owner !== source)) continue;
      const { get, set, enumerable } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      const member: PropertyDescriptor =
        (get || set) && !isModule
          ? { get(): void {}, set: set && ((): void => {}) }
          : { value: copyOf((source as Fields)[key], pathTo(path, key), copies), writable: true };
      Object.defineProperty(copy, key, { ...member, enumerable, configurable: true });
    }
  }
  return copy;
}
