import { originals } from '../memory.ts';
import { type Fields, haveSameClass, isArray, isMatcher, isObject, isSame } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { askTesters } from '../testers.ts';
import type { Walk } from '../walk.ts';
import { compareArraysStrictly } from './arrays.ts';
import { compareBytes, isTypedArray } from './bytes.ts';
import { compareEntries, Entry } from './collections.ts';
import { areIterables, compareIterables } from './iterables.ts';
import { mismatchOfLeaves } from './leaves.ts';
import { compareWithMatcher } from './matchers.ts';
import { compareObjects } from './objects.ts';
import { comparePattern } from './patterns.ts';

import { compareWithSpec } from './specs.ts';

/**
 * The rulebook's front page: finds the kind of a pair, and tells `walk` what it takes for the two
 * to agree. The order is Jest's, and verdicts depend on it. A kind that gives `undefined` passes
 * the pair on to the next.
 */
export function examine(a: unknown, b: unknown, rules: Rules, walk: Walk): boolean {
  // Only a Map has entries, and asking is not free.
  if (rules.collection !== undefined && Entry.is(a) && Entry.is(b))
    return compareEntries(a, b, rules, walk);
  if (rules.rulebook !== undefined) {
    return Entry.is(a) && Entry.is(b)
      ? compareEntries(a, b, rules, walk)
      : rules.rulebook(a, b, rules, walk);
  }

  const matcherIsA = isMatcher(a);
  if (matcherIsA !== isMatcher(b)) {
    const answer = compareWithMatcher(a, b, matcherIsA, rules, walk);
    if (answer !== undefined) return answer;
  }

  if (rules.testers.length > 0) {
    const answer = askTesters(a, b, rules);
    if (answer !== undefined) return answer || walk.mismatch('tester', a, b, rules);
  }

  if (rules.specs) {
    const answer = compareWithSpec(a, b, rules, walk);
    if (answer !== undefined) return answer;
  }

  if (isObject(a) && isObject(b))
    return (rules.strict && isVerySame(a, b)) || examineObjects(a, b, rules, walk);
  return (
    (rules.patterns ? comparePattern(a, b, rules, walk) : undefined) ??
    (isSame(a, b) || mismatchOfLeaves(a, b, rules, walk))
  );
}

function examineObjects(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  let answer: boolean | undefined;
  if (rules.patterns && rules.patternsFirst) answer = comparePattern(a, b, rules, walk);
  if (rules.iterables && answer === undefined && areIterables(a, b)) {
    answer = compareIterables(a, b, rules, walk);
  }
  if (answer !== undefined) return answer;

  if (isArray(a) && isArray(b)) {
    if (rules.holes) return compareArraysStrictly(a, b, rules, walk);
  } else if (rules.classes && !haveSameClass(a, b)) {
    return walk.mismatch('class', a, b, rules);
  }
  if (rules.strict ? !isTypedArray(a) : rules.bytes) answer = compareBytes(a, b, rules, walk);
  if (rules.patterns && !rules.patternsFirst) answer ??= comparePattern(a, b, rules, walk);
  return answer ?? compareObjects(a, b, rules, walk);
}

/** An object also counts as the very same as the copy of what it was at an earlier time. */
function isVerySame(a: Fields, b: Fields): boolean {
  return a === b || originals.get(b) === a || originals.get(a) === b;
}
