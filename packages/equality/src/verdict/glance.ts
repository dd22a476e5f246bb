import { type Fields, isObject, isPrimitive, isSame, namesOf, tagOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';

// What can be told of a pair without the rulebook.

// Taken once: globals are slow to reach in Jest's sandbox.
const ITERATOR = Symbol.iterator;
const ErrorClass = Error;

/** True for one primitive on both sides, which only a tester could call unequal. */
export function isSameLeaf(received: unknown, expected: unknown, rules: Rules): boolean {
  if (typeof received === 'object' ? received !== null : typeof received === 'function')
    return false;
  // `Object.is` is a call into the engine, and only zeros and NaN need it.
  return (
    ((received === expected && received !== 0) || isSame(received, expected)) &&
    rules.testers.length === 0
  );
}

/** True when a verdict on two lists would end at a pair of primitives, before it came to any other. */
export function differInLeaves(
  received: readonly unknown[],
  expected: readonly unknown[],
  rules: Rules,
): boolean {
  let index = received.length - 1;
  while (index >= 0 && isSameLeaf(received[index], expected[index], rules)) index--;
  return (
    index >= 0 && rules.arePlain && isPrimitive(received[index]) && isPrimitive(expected[index])
  );
}

/**
 * True for two records that have different primitives under one key. It spares a search or an
 * alignment the verdicts on thousands of unlikely pairs. It reads keys out of Jest's order.
 */
export function differAtSight(received: unknown, expected: unknown, rules: Rules): boolean {
  if (rules.testers.length > 0 || rules.specs || rules.isCustom) return false;
  try {
    if (!isRecord(received) || !isRecord(expected)) return false;
    for (const key of namesOf(expected)) {
      const wanted = expected[key];
      if (typeof wanted !== 'number' && typeof wanted !== 'string') continue;
      const held = received[key];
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
