import { classesOf, gettersOf } from '../getters.ts';
import { SCALARS } from '../kinds/scalars.ts';
import {
  type Fields,
  isError,
  isNativeCollection,
  isObject,
  isPrimitive,
  isView,
  keysOf,
  namesOf,
  tagOf,
} from '../recognise.ts';
import { attempt } from '../runtime/attempt.ts';
import { hasTraps, isHarmlessToCall, isHarmlessToRead, isOfPlatform } from './harmless-code.ts';
import { secondLook } from './second-look.ts';

// A value is inert when reading it runs none of the user's code, or only code that is harmless.

/** The keys that the rulebooks read from any object, to tell its kind. */
const TELLING = ['asymmetricMatch', '$$typeof', 'constructor', 'nodeType', Symbol.toStringTag];

/** What the printer calls, to show an instance. */
const SHOWING = ['toJSON', 'toString', Symbol.for('nodejs.util.inspect.custom')];

/** A value with more objects than this is not searched through, and does not count as inert. */
const MAX_OBJECTS = 10_000;

/** True when `secondLook.isQuiet` is set and reading `value` might change something. */
export function isOffLimits(value: unknown, askedKeys?: readonly PropertyKey[]): boolean {
  return secondLook.isQuiet && !isInert(value, askedKeys);
}

/**
 * True when comparing `value`, one level deep, changes nothing. `askedKeys` are further keys that a
 * pattern will read.
 */
export function isInert(value: unknown, askedKeys: readonly PropertyKey[] = []): boolean {
  if (isPrimitive(value)) return true;
  const object: Fields = Object(value);
  const reads = (keys: readonly PropertyKey[]): boolean =>
    keys.every((key) => isHarmlessToRead(object, key));
  const calls = (keys: readonly PropertyKey[]): boolean =>
    keys.every((key) => isHarmlessToCall(object, key));

  if (hasTraps(object) || !reads(TELLING) || !reads(askedKeys)) return false;
  if (typeof value === 'function' || isView(value)) return true;
  if (!reads(keysOf(object))) return false;
  if (Symbol.iterator in object)
    return calls([Symbol.iterator, 'has', 'get']) && reads(['size', 'length']);
  if (isError(object))
    return reads(['name', 'message', ...Reflect.ownKeys(object).filter((key) => key !== 'stack')]);
  return SCALARS[tagOf(object)] === undefined || calls(['valueOf', Symbol.toPrimitive]);
}

/** True when nothing changes however `root` is read or printed, at any depth. */
export function isInertThroughout(root: unknown): boolean {
  const queue = new Set([root]);
  for (const value of queue) {
    if (!isInert(value) || queue.size > MAX_OBJECTS) return false;
    if (!isObject(value) || isView(value)) continue;
    const parts = partsOf(value);
    if (parts === undefined) return false;
    for (const part of parts) if (!isPrimitive(part)) queue.add(part);
  }
  return true;
}

/**
 * Lists the values that reading or printing an inert object can reach. Returns undefined if that
 * may do harm.
 */
function partsOf(object: Fields): unknown[] | undefined {
  if (object.$$typeof === Symbol.for('jest.asymmetricMatcher')) return Object.values(object);
  const getters = [...gettersOf(object)];
  if (!getters.every((key) => isHarmlessToRead(object, key))) return undefined;
  if (!SHOWING.every((key) => isHarmlessToCall(object, key))) return undefined;

  const members = isNativeCollection(object) ? Array.from<unknown>(Object(object)) : [];
  // The symbols and getters of a platform object hold its internals, and are not followed.
  if (classesOf(object).some(isOfPlatform))
    return [...members, ...namesOf(object).map((key) => object[key])];
  const keys = [...keysOf(object), ...getters, ...(isError(object) ? ['cause', 'errors'] : [])];
  if (!keys.every((key) => isHarmlessToRead(object, key))) return undefined;
  const json = attempt(() => (typeof object.toJSON === 'function' ? object.toJSON() : undefined));
  return [...members, json, ...keys.map((key) => attempt(() => object[key]))];
}
