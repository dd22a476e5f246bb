import type { Fields } from '../recognise.ts';

/** A kind of false pass: why an assertion passed although it should not have, and what to write instead. */
export interface StrictRule<Name extends string = string> {
  /** Users write it in settings, comments and baselines, so it never changes. */
  readonly name: Name;
  /** The words that complete "this passes only because". */
  readonly because: string;
  readonly remedy: string;
  /** True when such a pass may be intended. The audit lists these separately. */
  readonly isDoubtful?: true;
  /** True when strict mode applies the rule only if the user turns it on. */
  readonly isOptIn?: true;
  /**
   * True for a rule added after 0.1.0, whose findings change the audit's exit code only when the
   * user asks.
   */
  readonly isAdded?: true;
}

/** A matcher or a predicate, and the value that it has accepted. */
export interface Match {
  readonly matcher: Fields;
  /** The matcher's name, such as `ObjectContaining`, or undefined for a user's own matcher. */
  readonly name: string | undefined;
  readonly other: unknown;
}

/** A way in which a matcher can match without having checked what its author meant. */
export interface MatcherRule<Name extends string = string> extends StrictRule<Name> {
  refuses(match: Match): boolean;
}
