import { type Fields, isObject, isPrimitive, isSame, namesOf, tagOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

// Taken once: globals are slow to reach in Jest's sandbox.

const ITERATOR = Symbol.iterator;
const ErrorClass = Error;

/** True for one primitive on both sides, which only a tester could call unequal. */
export function isSameLeaf(a: unknown, b: unknown, rules: Rules): boolean {
  if (typeof a === 'object' ? a !== null : typeof a === 'function') return false;
  // `Object.is` is a call into the engine, and only zeros and NaN need it.
  return ((a === b && a !== 0) || isSame(a, b)) && rules.testers.length === 0;
}

/** True when a verdict on two lists would end at a pair of primitives, before it came to any other. */
export function differInLeaves(
  a: readonly unknown[],
  b: readonly unknown[],
  rules: Rules,
): boolean {
  let index = a.length - 1;
  while (index >= 0 && isSameLeaf(a[index], b[index], rules)) index--;
  return index >= 0 && rules.arePlain && isPrimitive(a[index]) && isPrimitive(b[index]);
}

/**
 * True for two records that have different primitives under one key. It spares a search or an
 * alignment the verdicts on thousands of unlikely pairs. It reads keys out of Jest's order.
 */
export function differAtSight(a: unknown, b: unknown, rules: Rules): boolean {
  if (rules.testers.length > 0 || rules.specs || rules.rulebook !== undefined) return false;
  try {
    if (!isRecord(a) || !isRecord(b)) return false;
    for (const key of namesOf(b)) {
      const wanted = b[key];
      if (typeof wanted !== 'number' && typeof wanted !== 'string') continue;
      const held = a[key];
      if (typeof held === typeof wanted && !isSame(held, wanted)) return true;
    }
  } catch {
    // The verdict will tell.
  }
  return false;
}

function isRecord(value: unknown): value is Fields {
  return (
    isObject(value) &&
    tagOf(value) === '[object Object]' &&
    value.asymmetricMatch === undefined &&
    isBare(value)
  );
}

/** No iterable, error or DOM node, each of which has a rule of its own. */
export function isBare(object: Fields): boolean {
  return (
    object[ITERATOR] === undefined &&
    object.nodeType === undefined &&
    !(object instanceof ErrorClass)
  );
}

export function mismatchOfLeaves(a: unknown, b: unknown, rules: Rules, walk: Walk): boolean {
  if (typeof a !== typeof b || typeof a === 'object') return walk.mismatch('type', a, b, rules);
  const byIdentity = typeof a === 'function' || typeof a === 'symbol';
  // Each instance may well have its own, such as a bound method.
  if (byIdentity && rules.readDepth > 0) return true;
  return walk.mismatch(byIdentity ? 'identity' : 'value', a, b, rules);
}
