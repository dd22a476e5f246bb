import {
  hasNamedKeys,
  isDense,
  isObject,
  isPrimitive,
  isTypedArray,
  tagOf,
} from '@tellwhy/equality/values';
import type { MatcherCall } from '../call.ts';
import { worker } from '../worker.ts';
import { hasUsersTesters } from './function-matchers.ts';

/** Keys that make a runner take an object for a matcher, a DOM node or an instance of another class. */
const TELLING_KEYS = ['asymmetricMatch', 'nodeType', 'constructor'];

/** In the walk of `isPlainData`, this mark lies on the stack below the parts of an object. */
const LEAVE = Symbol('leave');

/**
 * Whether Tellwhy's comparison may replace Vitest's: the call has only data on which Jest's rules
 * and Vitest's agree, and comparing it runs none of the user's code.
 */
export function isPlainCall({ name, received, args }: MatcherCall): boolean {
  if (name === 'toBe') return true;
  if (hasUsersTesters()) return false;
  if (name === 'toEqual' || name === 'toStrictEqual')
    return isPlainData([received, args[0]], false);
  if (name === 'toMatchObject')
    return isObject(received) && isObject(args[0]) && isPlainData([received, args[0]], true);
  if (!/^to(?:Be|HaveBeen(?:Last)?)CalledWith$/.test(name) || typeof received !== 'function')
    return false;
  const { _isMockFunction, mock } = received as { _isMockFunction?: true; mock?: { calls: [] } };
  return _isMockFunction === true && isPlainData([mock?.calls, args], false);
}

function isPlainData(roots: unknown[], isPattern: boolean): boolean {
  const { isProxy } = worker;
  if (isProxy === undefined) return false;
  const isOpen = new Map<unknown, boolean>();
  const plainClasses = new Set<unknown>([null, Object.prototype]);
  const viewClasses = new Map<string, unknown>();
  let hasCycle = false;
  let hasCollection = false;

  const isPlainClass = (prototype: object): boolean => {
    if (plainClasses.has(prototype)) return true;
    if (isProxy(prototype) || Object.getPrototypeOf(prototype) === null) return false;
    for (const key of Reflect.ownKeys(prototype)) {
      if (typeof key === 'symbol' || (key !== 'constructor' && TELLING_KEYS.includes(key)))
        return false;
      // The pattern of `toMatchObject` reads inherited keys too, and would run such a getter.
      if (isPattern && Object.getOwnPropertyDescriptor(prototype, key)?.get) return false;
    }
    if (prototype === Error.prototype || !isPlainClass(Object.getPrototypeOf(prototype)))
      return false;
    plainClasses.add(prototype);
    return true;
  };

  /** Returns undefined for an object that is not plain. */
  const partsOf = (value: object): unknown[] | undefined => {
    if (isProxy(value)) return undefined;
    const prototype = Object.getPrototypeOf(value);
    if (typeof value === 'function')
      return Object.hasOwn(value, 'asymmetricMatch') ? undefined : [];
    if (ArrayBuffer.isView(value)) {
      // Equal floats can have different bytes, and only Jest takes a Buffer for a Uint8Array.
      const tag = tagOf(value);
      if (!viewClasses.has(tag)) viewClasses.set(tag, prototype);
      const isExact = !isPattern && !tag.includes('Float') && viewClasses.get(tag) === prototype;
      return isExact && isTypedArray(value) && !hasNamedKeys(value) ? [] : undefined;
    }
    const fields = fieldsOf(value);
    if (fields === undefined) return undefined;
    if (prototype === Array.prototype && Array.isArray(value)) {
      // Only Jest overlooks an `undefined` at the end.
      return isDense(value) && (value.length === 0 || value.at(-1) !== undefined)
        ? fields
        : undefined;
    }
    if (prototype === Date.prototype)
      return fields.length === 0 && !Number.isNaN(Date.prototype.getTime.call(value))
        ? []
        : undefined;
    if (prototype === Set.prototype || prototype === Map.prototype) {
      hasCollection = true;
      if (fields.length > 0) return undefined;
      const collection = value as Set<unknown>;
      return prototype === Set.prototype
        ? [...collection]
        : [...collection.keys(), ...collection.values()];
    }
    return isPlainClass(prototype) && tagOf(value) === '[object Object]' ? fields : undefined;
  };

  try {
    for (const stack = [...roots]; stack.length > 0; ) {
      const value = stack.pop();
      if (value === LEAVE) isOpen.set(stack.pop(), false);
      else if (isOpen.has(value)) hasCycle ||= isOpen.get(value) === true;
      else if (!isPrimitive(value)) {
        const parts = partsOf(value as object);
        if (parts === undefined) return false;
        isOpen.set(value, true);
        stack.push(value, LEAVE);
        for (const part of parts) if (!isPrimitive(part)) stack.push(part);
      }
    }
  } catch {
    // A value has the prototype of a date or a collection without being one.
    return false;
  }
  // The runners differ on cycles that go through collections or patterns.
  return !hasCycle || !(hasCollection || isPattern);
}

/**
 * Returns the values of an object's own keys, or undefined if one of them is a symbol, a getter,
 * hidden or among `TELLING_KEYS`.
 */
function fieldsOf(object: object): unknown[] | undefined {
  const fields: unknown[] = [];
  for (const key of Reflect.ownKeys(object)) {
    if (typeof key === 'symbol' || TELLING_KEYS.includes(key)) return undefined;
    const descriptor = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    if (descriptor.enumerable && 'value' in descriptor) fields.push(descriptor.value);
    else if (key !== 'length' || !Array.isArray(object)) return undefined;
  }
  return fields;
}
