import type { Fields } from '../recognise.ts';

/** A kind of false pass: why an assertion passed although it should not have, and what to write instead. */
export interface StrictRule<Name extends string = string> {
  /** Users write it in settings, comments and baselines, so it never changes. */
  readonly name: Name;
  /** It completes "this passes only because". */
  readonly because: string;
  readonly remedy: string;
  /** Such a pass may be meant. The audit lists it apart. */
  readonly isDoubtful?: true;
  /** Strict mode leaves it alone unless it is asked for. */
  readonly isOptIn?: true;
  /** It came after 0.1.0, so its findings change the audit's exit code only when the user asks. */
  readonly isAdded?: true;
}

/** A matcher or a predicate, and the value that it has accepted. */
export interface Match {
  readonly matcher: Fields;
  /** Such as `ObjectContaining`. A user's own matcher has none. */
  readonly name: string | undefined;
  readonly other: unknown;
}

/** A way in which a matcher can match without having checked what its author meant. */
export interface MatcherRule<Name extends string = string> extends StrictRule<Name> {
  refuses(match: Match): boolean;
}
