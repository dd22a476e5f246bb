import { compareWithOutermost } from './kinds/cycles.ts';
import { compareValues } from './kinds/examine.ts';
import {
  areIterables,
  compareInOrder,
  compareOwnKeys,
  compareUnordered,
  rulesOfMembers,
} from './kinds/iterables.ts';
import { compareLeaves } from './kinds/leaves.ts';
import { compareWithMatcher } from './kinds/matchers.ts';
import { compareObjects } from './kinds/objects.ts';
import { isPattern } from './kinds/patterns.ts';
import { askTesters } from './kinds/testers.ts';
import {
  type Fields,
  haveSameClass,
  isArray,
  isBuiltIn,
  isError,
  isNativeCollection,
  isObject,
  keysOf,
  tagOf,
} from './recognise.ts';
import type { Rules } from './rules.ts';
import { fromCallback, noteAnswer } from './runtime/callbacks.ts';
import type { Walk } from './walk.ts';

type Predicate = (value: unknown) => unknown;

/**
 * The rulebook of `toSatisfy`. It follows `toMatchObject`, but closes its loopholes, and runs
 * predicates and regular expressions.
 */
export function examineSpec(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  return (
    compareWithMatcher(received, expected, rules, walk) ??
    askTesters(received, expected, rules, walk) ??
    runSpec(received, expected, rules, walk) ??
    compareWithSpec(received, expected, rules, walk)
  );
}

/**
 * Calls an expected function as a predicate, or tests an expected regular expression against a
 * string or an error's message. Returns undefined for any other pair.
 */
export function runSpec(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (received === expected) return undefined;
  if (tagOf(expected) === '[object RegExp]' && tagOf(received) !== '[object RegExp]') {
    const text = isObject(received) && isError(received) ? received.message : received;
    // The tag says that it is a regular expression. `search` leaves a global one as it was.
    const isFound = typeof text === 'string' && text.search(expected as RegExp) !== -1;
    return isFound || walk.mismatch('matcher', received, expected, rules);
  }
  if (!isPredicate(expected)) return undefined;
  try {
    return (
      Boolean(noteAnswer(expected, expected(received))) ||
      walk.mismatch('matcher', received, expected, rules)
    );
  } catch (error) {
    throw fromCallback(error);
  }
}

/** A class cannot be called, so it is compared as a value. */
export function isPredicate(value: unknown): value is Predicate {
  return (
    typeof value === 'function' && !Function.prototype.toString.call(value).startsWith('class')
  );
}

/** Compares a pair whose expected value is neither a predicate nor a regular expression to run. */
export function compareWithSpec(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  const areObjects = isObject(received) && isObject(expected);
  return (
    (areObjects && areIterables(received, expected)
      ? compareMembers(received, expected, rules, walk)
      : undefined) ??
    compareBuiltIn(received, expected, rules, walk) ??
    (asksNothingOf(received, expected, rules)
      ? walk.mismatch('type', received, expected, rules)
      : compareValues(received, expected, rules, walk))
  );
}

/**
 * Compares an expected built-in object, such as a URL, whole and not as a pattern. Returns
 * undefined for any other.
 */
export function compareBuiltIn(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!rules.patterns || !isPattern(expected) || !isBuiltIn(expected)) return undefined;
  return isObject(received)
    ? compareObjects(received, expected, rules, walk)
    : compareLeaves(received, expected, rules, walk);
}

/** True for a pattern with no keys, when it meets a primitive or an array. Jest lets that pass. */
export function asksNothingOf(received: unknown, expected: unknown, rules: Rules): boolean {
  const isRecord = isObject(received) && !isArray(received);
  return rules.patterns && !isRecord && isPattern(expected) && keysOf(expected).length === 0;
}

/**
 * Compares iterables as Jest does, except that each member of a Set or Map needs a partner of its
 * own.
 */
function compareMembers(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!haveSameClass(received, expected)) return walk.mismatch('class', received, expected, rules);
  const members = rulesOfMembers(received, expected, rules);
  return (
    compareWithOutermost(received, expected, rules, walk) ??
    compareUnordered(received, expected, members, walk, isNativeCollection(received)) ??
    (compareInOrder(received, expected, members, walk) &&
      compareOwnKeys(received, expected, rules, walk))
  );
}
