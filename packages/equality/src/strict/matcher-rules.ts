import { nameOfMatcher } from '../foreign-matchers.ts';
import { type Fields, isPrimitive } from '../recognise.ts';
import type { MatcherRule } from './rule.ts';
import { asyncPredicate } from './rules/async-predicate.ts';
import { builtInSample } from './rules/built-in-sample.ts';
import { emptyText } from './rules/empty-text.ts';
import { notAString } from './rules/not-a-string.ts';
import { notAnArray } from './rules/not-an-array.ts';
import { notAnObject } from './rules/not-an-object.ts';
import { surplusArguments } from './rules/surplus-arguments.ts';
import { tolerance } from './rules/tolerance.ts';

const MATCHER_RULES: readonly MatcherRule[] = [
  asyncPredicate,
  surplusArguments,
  notAnObject,
  builtInSample,
  notAnArray,
  notAString,
  emptyText,
  tolerance,
];

/**
 * Finds the rule by which strict mode rejects a match of `other` by a matcher or a predicate, if
 * there is one.
 */
export function ruleAgainst(matcher: unknown, other: unknown): MatcherRule | undefined {
  if (isPrimitive(matcher)) return undefined;
  // Any object or function can be read as `Fields`.
  const match = { matcher: matcher as Fields, name: nameOfMatcher(matcher), other };
  return MATCHER_RULES.find((rule) => rule.refuses(match));
}
