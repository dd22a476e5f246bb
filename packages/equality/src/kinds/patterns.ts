import {
  type Fields,
  hasOwn,
  isArray,
  isObject,
  keysOf,
  namesOf,
  prototypeOf,
  tagOf,
} from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { host } from '../runtime/host.ts';
import type { Walk } from '../walk.ts';
import { hasNamedKeys, isTypedArray, startsWith } from './bytes.ts';

// These are read once, because globals are slow to reach in Jest's sandbox.
const OBJECT_PROTOTYPE: unknown = Object.prototype;
const realm = { Date, Error, Map, Set };

/**
 * True for an object that `toMatchObject` treats as a pattern. Jest exempts only these few kinds,
 * so even `/a/` is a pattern, with no keys.
 */
export function isPattern(value: unknown): value is Fields {
  if (!isObject(value) || isArray(value)) return false;
  if (value instanceof realm.Error || value instanceof realm.Date) return false;
  return host.jestMajor < 30 || !(value instanceof realm.Set || value instanceof realm.Map);
}

/**
 * Compares only the keys that the pattern `expected` has, so one with no keys matches anything,
 * even `null`. Returns undefined if `expected` is not a pattern, or is already being matched
 * further up.
 */
export function comparePattern(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!isPattern(expected)) return undefined;
  const { ancestors } = walk;
  if (rules.pattern !== undefined && ancestors.isMatching(expected, rules.pattern.depth))
    return undefined;
  if (isTypedArray(expected) && isTypedArray(received) && rules.testers.length === 0) {
    if (tagOf(received) === tagOf(expected) && !hasNamedKeys(expected)) {
      return startsWith(received, expected) || walk.mismatch('bytes', received, expected, rules);
    }
  }

  const { depth, fields } = rules.pattern ?? rules.patternAt(ancestors.depth);
  ancestors.enter(received, expected, rules, 'pattern');
  const keys = host.jestMajor < 29 ? namesOf(expected) : keysOf(expected);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const wanted = expected[key];
    if (isObject(wanted) && ancestors.isMatching(wanted, depth)) {
      // Where a pattern contains itself, Jest compares whole values from there on.
      const held =
        received === null || received === undefined ? received : (received as Fields)[key];
      if (!walk.part(held, wanted, fields.with({ patterns: false }), key)) return false;
    } else if (!isObject(received)) {
      return walk.mismatch('type', received, expected, rules);
    } else if (!hasField(received, key)) {
      if (!walk.mismatch('missing', undefined, wanted, rules, key)) return false;
    } else if (!walk.part(received[key], wanted, fields, key)) {
      return false;
    }
  }
  return true;
}

/** True when the object has or inherits `key`, other than from `Object.prototype`. */
function hasField(object: Fields, key: PropertyKey): boolean {
  let owner: unknown = object;
  for (; isObject(owner) && owner !== OBJECT_PROTOTYPE; owner = prototypeOf(owner)) {
    if (hasOwn(owner, key)) return true;
  }
  return false;
}
