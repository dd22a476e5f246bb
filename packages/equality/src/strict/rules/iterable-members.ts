import { compareWithOutermost } from '../../kinds/cycles.ts';
import { hidesItsKeys } from '../../kinds/immutable.ts';
import {
  areIterables,
  compareInOrder,
  compareUnordered,
  rulesOfMembers,
} from '../../kinds/iterables.ts';
import { type Fields, namesOf } from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import type { Walk } from '../../walk.ts';
import { byRule } from '../by-rule.ts';
import { compareHiddenState } from '../hidden-state.ts';
import type { StrictRule } from '../rule.ts';
import { matchedTwice, pairMembers } from './matched-twice.ts';

export const iterableMembers: StrictRule<'iterable-members'> = {
  name: 'iterable-members',
  because: 'the members of an iterable are not compared here',
  remedy: 'If any members will do, write expect.any(Set) or the like.',
};

/**
 * Compares iterables by their members everywhere, even inside `objectContaining`, and by the rules
 * around them. Their classes need no check: where those count, they have passed already.
 */
export function compareAllMembers(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!areIterables(received, expected)) return undefined;
  const members = rulesOfMembers(received, expected, rules);
  const beyondMembers = (): boolean => compareFields(received, expected, members, walk);
  // Outside a matcher, Jest has already compared the members, so only their pairing can be wrong.
  const rule = rules.strict?.isInMatcher ? iterableMembers : matchedTwice;
  const ofMembers = (compare: typeof pairMembers): boolean | undefined =>
    byRule(rule, walk, () => compare(received, expected, members, walk));
  return (
    compareWithOutermost(received, expected, rules, walk) ??
    (ofMembers(pairMembers) && beyondMembers()) ??
    ofMembers(compareUnordered) ??
    (ofMembers(compareInOrder) && (hidesItsKeys(received) || beyondMembers()))
  );
}

function compareFields(received: Fields, expected: Fields, rules: Rules, walk: Walk): boolean {
  const keys = new Set([...(rules.patterns ? [] : namesOf(received)), ...namesOf(expected)]);
  return (
    walk.fields(received, expected, [...keys], rules) &&
    compareHiddenState(received, expected, rules, walk)
  );
}
