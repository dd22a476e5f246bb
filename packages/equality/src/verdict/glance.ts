import {
  type Fields,
  isArray,
  isDense,
  isObject,
  isPrimitive,
  isSame,
  namesOf,
  tagOf,
} from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { isInertPair } from '../strict/quiet-pairs.ts';
import { secondLook } from '../strict/second-look.ts';

// What can be told of a pair without the rulebook.

// Taken once: globals are slow to reach in Jest's sandbox.
const ITERATOR = Symbol.iterator;
const ErrorClass = Error;
const isNotANumber = Number.isNaN;

/** True for one primitive on both sides, which only a tester could call unequal. */
export function isSameLeaf(received: unknown, expected: unknown, rules: Rules): boolean {
  return rules.testers.length === 0 && areSamePrimitives(received, expected);
}

/** One branch for each type. A comparison of unknown values would be a call into the engine. */
function areSamePrimitives(received: unknown, expected: unknown): boolean {
  if (typeof received === 'string') return typeof expected === 'string' && received === expected;
  if (typeof received === 'number') {
    if (typeof expected !== 'number') return false;
    // `Object.is` is such a call too, and only zeros and NaN need it.
    return received === expected
      ? received !== 0 || isSame(received, expected)
      : isNotANumber(received) && isNotANumber(expected);
  }
  return isPrimitive(received) && received === expected;
}

/**
 * The verdict on a list and the arguments of a call that are as many, if their primitives settle it.
 * Like Jest, it goes from the last to the first.
 */
export function verdictOfLeaves(
  list: readonly unknown[],
  args: readonly unknown[],
  rules: Rules,
): boolean | undefined {
  if (!rules.arePlain) return undefined;
  for (let index = args.length - 1; index >= 0; index--) {
    const held = list[index];
    const wanted = args[index];
    if (!areSamePrimitives(held, wanted))
      return isPrimitive(held) && isPrimitive(wanted) ? false : undefined;
  }
  return (isArray(list) && isDense(list)) || undefined;
}

/**
 * True for two records that have different primitives under one key. It spares a search or an
 * alignment the verdicts on thousands of unlikely pairs. It reads keys out of Jest's order.
 */
export function differAtSight(received: unknown, expected: unknown, rules: Rules): boolean {
  if (rules.testers.length > 0 || rules.specs || rules.isCustom) return false;
  try {
    if (secondLook.isQuiet && !isInertPair(received, expected)) return false;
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
