import { type Fields, haveSameClass, isArray, isObject } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { compareArraysStrictly } from './arrays.ts';
import { compareBytes } from './bytes.ts';
import { areIterables, compareIterables } from './iterables.ts';
import { compareLeaves } from './leaves.ts';
import { compareWithMatcher } from './matchers.ts';
import { compareObjects } from './objects.ts';
import { comparePattern } from './patterns.ts';
import { askTesters } from './testers.ts';

/**
 * The entry to Jest's rules: finds the kind of a pair, and tells `walk` what it takes for the two
 * to agree. The order is Jest's, and verdicts depend on it. Each step returns undefined to pass the
 * pair on to the next.
 */
export function examineAsJest(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  return (
    compareWithMatcher(received, expected, rules, walk) ??
    askTesters(received, expected, rules, walk) ??
    compareValues(received, expected, rules, walk)
  );
}

/** Compares a pair that no matcher or tester has decided. */
export function compareValues(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  const { patterns, patternsFirst } = rules;
  if (!isObject(received) || !isObject(expected)) {
    return (
      (patterns ? comparePattern(received, expected, rules, walk) : undefined) ??
      compareLeaves(received, expected, rules, walk)
    );
  }
  let answer: boolean | undefined;
  if (patterns && patternsFirst) answer = comparePattern(received, expected, rules, walk);
  if (rules.iterables && answer === undefined && areIterables(received, expected))
    answer = compareIterables(received, expected, rules, walk);
  answer ??= compareTypes(received, expected, rules, walk);
  if (rules.bytes) answer ??= compareBytes(received, expected, rules, walk);
  if (patterns && !patternsFirst) answer ??= comparePattern(received, expected, rules, walk);
  return answer ?? compareObjects(received, expected, rules, walk);
}

/**
 * Applies what `toStrictEqual` adds: holes count in arrays, and classes count in all other objects.
 */
function compareTypes(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (isArray(received) && isArray(expected))
    return rules.holes ? compareArraysStrictly(received, expected, rules, walk) : undefined;
  return rules.classes && !haveSameClass(received, expected)
    ? walk.mismatch('class', received, expected, rules)
    : undefined;
}
