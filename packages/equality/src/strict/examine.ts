import { isTypedArray } from '../kinds/bytes.ts';
import { compareValues } from '../kinds/examine.ts';
import { type Fields, isError, isMatcher, isObject } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { originals } from '../saved-value.ts';
import { compareBuiltIn, compareWithSpec } from '../specs.ts';
import type { Walk } from '../walk.ts';
import { askMatcherAgain, askTestersAgain, runSpecAgain } from './ask-again.ts';
import { byRule } from './by-rule.ts';
import { compareHiddenState } from './hidden-state.ts';
import { isInertPair } from './quiet-pairs.ts';
import type { StrictRule } from './rule.ts';
import { compareBuffers } from './rules/buffer-bytes.ts';
import { builtInSample } from './rules/built-in-sample.ts';
import { refuseDeepMock, wasTakenForMatcher } from './rules/deep-mock.ts';
import { compareErrorFields, errorFields } from './rules/error-fields.ts';
import { isNoState } from './rules/getter-state.ts';
import { compareFieldsOfScalars } from './rules/internal-state.ts';
import { compareAllMembers, iterableMembers } from './rules/iterable-members.ts';
import { refuseEmptyPattern } from './rules/not-an-object.ts';
import { refuseUnreadable } from './rules/unreadable-value.ts';
import { secondLook } from './second-look.ts';

/** The rulebook for strict mode's second look at a pair that has passed. */
export function examineAgain(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  if (secondLook.isQuiet) {
    if (wasTakenForMatcher(received, expected))
      return refuseDeepMock(received, expected, rules, walk);
    if (!isInertPair(received, expected)) return true;
  }
  const rule = rules.strict && ruleOverPair(received, expected, rules);
  return rule
    ? byRule(rule, walk, () => compareAgain(received, expected, rules, walk))
    : compareAgain(received, expected, rules, walk);
}

/**
 * Returns the rule that all differences in a pair belong to, whichever code compares it. Returns
 * undefined for most pairs.
 */
function ruleOverPair(received: unknown, expected: unknown, rules: Rules): StrictRule | undefined {
  if (isError(received) || isError(expected)) return errorFields;
  // Stored audit baselines use this rule's name for a matcher among the members of an iterable.
  return rules.collection !== undefined && isMatcher(expected) ? iterableMembers : undefined;
}

function compareAgain(received: unknown, expected: unknown, rules: Rules, walk: Walk): boolean {
  const compare = rules.strict ? compareStrictly : rules.specs ? compareWithSpec : compareValues;
  return (
    askMatcherAgain(received, expected, rules, walk) ??
    askTestersAgain(received, expected, rules, walk) ??
    (rules.specs ? runSpecAgain(received, expected, rules, walk) : undefined) ??
    compare(received, expected, rules, walk)
  );
}

/**
 * Tries the strict rules, and then Jest's. Each step returns undefined to pass the pair on to the
 * next.
 */
function compareStrictly(received: unknown, expected: unknown, rules: Rules, walk: Walk): boolean {
  if (isNoState(received, expected, rules, walk)) return true;
  if (!isObject(received) || !isObject(expected))
    return compareByJestsRules(received, expected, rules, walk);
  if (isVerySame(received, expected)) return true;

  const answer =
    compareAllMembers(received, expected, rules, walk) ??
    compareBuffers(received, expected, rules, walk) ??
    refuseUnreadable(received, expected, rules, walk);
  if (answer !== undefined) return answer;

  const { nearest } = walk.ancestors;
  const goOn =
    compareErrorFields(received, expected, rules, walk) ??
    compareFieldsOfScalars(received, expected, rules, walk) ??
    compareByJestsRules(received, expected, rules, walk);
  // An object that was compared by its keys may have more state behind getters and methods.
  const wasEntered = walk.ancestors.nearest !== nearest && !isTypedArray(received);
  return goOn && (!wasEntered || compareHiddenState(received, expected, rules, walk));
}

function compareByJestsRules(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  return (
    byRule(builtInSample, walk, () => compareBuiltIn(received, expected, rules, walk)) ??
    refuseEmptyPattern(received, expected, rules, walk) ??
    compareValues(received, expected, rules, walk)
  );
}

/** True for the same object, or for an object and a copy of it that `SavedValue` made. */
function isVerySame(received: Fields, expected: Fields): boolean {
  return (
    received === expected ||
    originals.get(received) === expected ||
    originals.get(expected) === received
  );
}
