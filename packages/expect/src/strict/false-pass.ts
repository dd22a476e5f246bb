import type { StrictRule } from '@tellwhy/equality/strict';
import { difference, expectedRow, type Part, receivedRow } from '../report/parts.ts';

/** What the `audit` of a matcher returns: the rule that a pass breaks, and the evidence. */
export interface FalsePass {
  readonly rule: StrictRule;
  readonly parts: Part[];
}

/** A rule about the call of any matcher. `phrase` is such as `not.toBeNull`. */
export interface CallRule<Name extends string = string> extends StrictRule<Name> {
  find(phrase: string, received: unknown, args: readonly unknown[]): FalsePass | undefined;
}

/**
 * Makes a false pass that is about the use of the matcher, and not about a place inside the values.
 */
export function lax(
  rule: StrictRule,
  expected: unknown,
  received: unknown,
  label = 'Received',
): FalsePass {
  const wanted = expected === undefined ? [] : [expectedRow('Expected', expected)];
  return {
    rule,
    parts: [...wanted, receivedRow(label, received), difference('lax', expected, received)],
  };
}
