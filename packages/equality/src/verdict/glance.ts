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

// Quick checks that settle a pair without the rulebook.

// These are read once, because globals are slow to reach in Jest's sandbox.
const ITERATOR = Symbol.iterator;
const ErrorClass = Error;
const isNotANumber = Number.isNaN;

/**
 * True when both sides are the same primitive, and there is no tester that could call them unequal.
 */
export function isSameLeaf(received: unknown, expected: unknown, rules: Rules): boolean {
  return rules.testers.length === 0 && areSamePrimitives(received, expected);
}

/** Has a branch for each type, because V8 compares values of unknown type through a slower call. */
function areSamePrimitives(received: unknown, expected: unknown): boolean {
  if (typeof received === 'string') return typeof expected === 'string' && received === expected;
  if (typeof received === 'number') {
    if (typeof expected !== 'number') return false;
    // `Object.is` is a slow call too, and only zeros and NaN need it.
    return received === expected
      ? received !== 0 || isSame(received, expected)
      : isNotANumber(received) && isNotANumber(expected);
  }
  return isPrimitive(received) && received === expected;
}

/**
 * Compares a list with the same number of call arguments by their primitives alone, from last to
 * first as Jest does. Returns undefined if that does not settle it.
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
 * True for two plain objects that have different strings or numbers under one key. It saves a
 * search or an alignment thousands of full comparisons. It does not read keys in Jest's order.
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
    // A getter threw, so the full comparison has to decide.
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

/**
 * True for an object that is not an iterable, an error or a DOM node, which have rules of their
 * own.
 */
export function isBare(object: Fields): boolean {
  return (
    object[ITERATOR] === undefined &&
    object.nodeType === undefined &&
    !(object instanceof ErrorClass)
  );
}
