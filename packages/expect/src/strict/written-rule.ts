import type { StrictRule } from '@tellwhy/equality/strict';
import type { Clue } from '@tellwhy/journal';
import type { ParsedFile, WrittenAssertion } from '@tellwhy/print';

/** What was wrong in this run, as a sentence. */
export interface Judgement {
  readonly what: string;
  readonly isDoubtful?: boolean;
}

/**
 * A rule that needs the source of a passing assertion beside its values. Reading that is slow, so the
 * audit's workers only note the clues, and its command judges. Strict mode judges on the spot.
 */
export interface WrittenRule<Name extends string = string> extends StrictRule<Name> {
  /** `clues` has one of each kind with which the assertion has passed, and is not empty. */
  judge(written: WrittenAssertion, file: ParsedFile, clues: readonly Clue[]): Judgement | undefined;
}

/** Returns the matcher with its modifiers, such as `not.toBeNull` or `rejects.toThrow`. */
export function phraseOf({ modifiers, name }: WrittenAssertion): string {
  return [...modifiers.filter((word) => word !== 'soft'), name].join('.');
}

export const EQUALS = /^to(?:Be|Equal|StrictEqual|MatchObject)$/;
