import { COMPARISON_RULES, type StrictRule } from '@tellwhy/equality/strict';
import type { CallRule } from './false-pass.ts';
import { accidentalError } from './rules/accidental-error.ts';
import { alwaysTrue } from './rules/always-true.ts';
import { bothUndefined } from './rules/both-undefined.ts';
import { changedArguments } from './rules/changed-arguments.ts';
import { comparedWithItself } from './rules/compared-with-itself.ts';
import { definedNull } from './rules/defined-null.ts';
import { emptyOptions } from './rules/empty-options.ts';
import { noMatcher } from './rules/no-matcher.ts';
import { notAwaited } from './rules/not-awaited.ts';
import { notCalledWithNothing } from './rules/not-called-with-nothing.ts';
import { RULES_OF_WHOLE_RUNS } from './rules/of-whole-runs.ts';
import { primitiveOwner } from './rules/primitive-owner.ts';
import { returnedPromise } from './rules/returned-promise.ts';
import { skippedText } from './rules/skipped-text.ts';
import { truthyPromise } from './rules/truthy-promise.ts';
import { undefinedError } from './rules/undefined-error.ts';

/**
 * The rules for passes that are often a mistake and sometimes meant. They need only the matcher's
 * call.
 */
export const CALL_RULES = [
  truthyPromise,
  definedNull,
  undefinedError,
  notCalledWithNothing,
] as const satisfies CallRule[];

/** The rules that need both an assertion's source and its values. */
export const WRITTEN_RULES = [comparedWithItself, bothUndefined, alwaysTrue, accidentalError];

const ALL = [
  ...Object.values(COMPARISON_RULES),
  emptyOptions,
  primitiveOwner,
  returnedPromise,
  changedArguments,
  noMatcher,
  notAwaited,
  ...CALL_RULES,
  skippedText,
  ...WRITTEN_RULES,
  ...RULES_OF_WHOLE_RUNS,
];

export type RuleName = (typeof ALL)[number]['name'];

/** Each rule by its name. The cast is safe, because `RuleName` comes from the same list. */
export const RULES = Object.fromEntries(ALL.map((rule) => [rule.name, rule])) as unknown as Record<
  RuleName,
  StrictRule
>;

/** Turns single rules on or off. `'all'` also turns on those that strict mode leaves alone. */
export type RuleSettings = 'all' | Partial<Record<RuleName, boolean>>;
