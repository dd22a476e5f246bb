import { host } from '../host.ts';
import {
  type Fields,
  hasOwn,
  isArray,
  isError,
  isObject,
  isView,
  keysOf,
  namesOf,
  prototypeOf,
  tagOf,
} from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { hasNamedKeys, isTypedArray, startsWith } from './bytes.ts';
import { compareHiddenState } from './hidden-state.ts';

// Taken once: globals are slow to reach in Jest's sandbox.
const OBJECT_PROTOTYPE: unknown = Object.prototype;
const realm = { Date, Error, Map, Set };

/** Any object but these few is a pattern to Jest, so that `/a/` is a pattern with no keys. */
function isPattern(value: unknown): value is Fields {
  if (!isObject(value) || isArray(value)) return false;
  if (value instanceof realm.Error || value instanceof realm.Date) return false;
  return host.jestMajor < 30 || !(value instanceof realm.Set || value instanceof realm.Map);
}

/** An object of the language or the platform, whose content is not in its keys. */
export function isBuiltIn(value: Fields): boolean {
  if (tagOf(value) === '[object Object]' || isArray(value)) return false;
  return (
    isView(value) ||
    isError(value) ||
    tagOf(value) === '[object String]' ||
    Object.keys(value).length === 0
  );
}

/** Looks at the keys of the pattern `b` alone. One with no keys matches anything, even `null`. */
export function comparePattern(
  a: unknown,
  b: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!isPattern(b)) return undefined;
  if (rules.strict || rules.specs) {
    if (isBuiltIn(b)) return undefined;
    const isVacuous = (!isObject(a) || isArray(a)) && keysOf(b).length === 0;
    if (isVacuous) return walk.mismatch(rules.specs ? 'type' : 'lax', a, b, rules);
  }
  const { trail } = walk;
  if (rules.pattern !== undefined && trail.isMatching(b, rules.pattern.depth)) return undefined;
  if (isTypedArray(b) && isTypedArray(a) && rules.testers.length === 0) {
    if (tagOf(a) === tagOf(b) && !hasNamedKeys(b)) {
      return startsWith(a, b) || walk.mismatch('bytes', a, b, rules);
    }
  }

  const { depth, fields } = rules.pattern ?? rules.patternAt(trail.depth);
  trail.enter(a, b, rules, 'pattern');
  const keys = host.jestMajor < 29 ? namesOf(b) : keysOf(b);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const wanted = b[key];
    if (isObject(wanted) && trail.isMatching(wanted, depth)) {
      // Where a pattern leads back to itself, Jest goes on with whole values.
      const held = a === null || a === undefined ? a : (a as Fields)[key];
      if (!walk.part(held, wanted, fields.with({ patterns: false }), key)) return false;
    } else if (!isObject(a)) {
      return walk.mismatch('type', a, b, rules);
    } else if (!hasField(a, key)) {
      if (!walk.mismatch('only-in-b', undefined, wanted, rules, key)) return false;
    } else if (!walk.part(a[key], wanted, fields, key)) {
      return false;
    }
  }
  return !rules.strict || !isObject(a) || compareHiddenState(a, b, rules, walk);
}

/** Own or inherited, but not from `Object.prototype`. */
function hasField(object: Fields, key: PropertyKey): boolean {
  let owner: unknown = object;
  for (; isObject(owner) && owner !== OBJECT_PROTOTYPE; owner = prototypeOf(owner)) {
    if (hasOwn(owner, key)) return true;
  }
  return false;
}
