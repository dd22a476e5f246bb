import { Comparison } from '@tellwhy/equality';
import type { StrictRule } from '@tellwhy/equality/strict';
import { SavedValue } from '@tellwhy/equality/values';
import { argumentsAsCalled, isRunnersCall } from '@tellwhy/mock';
import { type ComparisonOptions, differencesOf } from '../../report/parts.ts';
import type { FalsePass } from '../false-pass.ts';

export const changedArguments: StrictRule<'changed-arguments'> = {
  name: 'changed-arguments',
  because: 'an argument was changed after the call',
  remedy: 'Expect what it was at the time of the call, or pass the very same object.',
};

/**
 * Jest's and Vitest's mocks save their arguments only in an audit, and Tellwhy 0.1.0 did not check
 * them.
 */
const inRunnersMock: StrictRule = { ...changedArguments, isAdded: true };

/** Reports a call that matches now, but did not match when it was made. */
export function auditPastArguments(
  { received, expected, rules, readings }: Comparison,
  options: ComparisonOptions,
): FalsePass | undefined {
  const lookingBackAt = (call: unknown): Comparison =>
    new Comparison(call, expected, rules, readings).strictly(true);
  const past = lookingBackAt(argumentsAsCalled(received));
  if (past.received === undefined || past.isEqualAgain()) return undefined;
  // A matcher that compares by identity refuses any copy, even one of the arguments as they are
  // now.
  if (!lookingBackAt(new SavedValue(received, { isQuiet: true }).copy()).isEqualAgain())
    return undefined;
  const rule = isRunnersCall(received) ? inRunnersMock : changedArguments;
  return { rule, parts: [differencesOf(past, options)] };
}
