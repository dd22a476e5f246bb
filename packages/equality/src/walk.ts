import type { Ancestors } from './ancestors.ts';
import type { Reading } from './readings.ts';
import type { Fields } from './recognise.ts';
import type { Rules, Tester, TesterContext } from './rules.ts';
import type { Step } from './steps.ts';
import type { StrictRule } from './strict/rule.ts';

export type Side = 'received' | 'expected';

/** Every way in which two values can disagree by themselves, and not through their parts. */
export type Mismatch =
  /** Two primitives, dates, regular expressions, URLs or boxed values that are not the same. */
  | 'value'
  /** Values of different kinds, such as an array and an object. */
  | 'type'
  | 'class'
  /** Two functions or two symbols. */
  | 'identity'
  /** Expected, and not received. */
  | 'missing'
  /** Received, and not expected. */
  | 'unexpected'
  /** A key that both objects own, but that is enumerable in only one. */
  | 'enumerable'
  | 'key-order'
  | 'size'
  | 'bytes'
  | 'node'
  /** The two values have cycles that lead back to different places. */
  | 'cycle'
  /** Two values whose content cannot be read, such as promises. Only strict mode reports this. */
  | 'opaque'
  /** A pattern or a matcher that accepts more than was meant. Only strict mode reports this. */
  | 'lax'
  | 'matcher'
  | 'tester';

/** A requirement that each of `needles` equals one of `candidates`. */
export interface Search {
  /** What is searched. It decides how places are named, and whether surplus members count. */
  readonly haystack: 'set' | 'map' | 'array';
  readonly needles: readonly unknown[];
  readonly candidates: readonly unknown[];
  /** The side that the needles are from. The candidates are from the other. */
  readonly needleSide: Side;
  /** When true, needles and candidates must pair up one to one, with none left over. */
  readonly isPairing?: boolean;
  /** True for a needle that the other side is known to hold, so that it needs no comparison. */
  readonly holds?: (needle: unknown) => boolean;
  /** A candidate to try before the others, which need not be among them. */
  readonly twinOf?: (needle: unknown) => unknown;
}

/** Puts a needle and a candidate in the order received, expected. */
export function sidesOf<T>(search: Search, needle: T, candidate: T): [received: T, expected: T] {
  return search.needleSide === 'received' ? [needle, candidate] : [candidate, needle];
}

/** What Jest gives a user's tester or matcher, so that it can start comparisons of its own. */
export interface JestApi {
  readonly context: TesterContext;
  testersOf(rules: Rules): Tester[];
}

/** Says what it takes for a pair to agree, by telling `walk`. It returns what the walk returned. */
export type Rulebook = (received: unknown, expected: unknown, rules: Rules, walk: Walk) => boolean;

/**
 * What a rulebook calls to describe a pair of values. The rulebook never recurses: it names the
 * parts that must agree, and the walk decides what to do with them.
 *
 * Every method returns whether to go on. A walk that wants a verdict stops at the first
 * disagreement. A walk that wants the differences notes it and goes on.
 */
export interface Walk {
  readonly ancestors: Ancestors;
  readonly jestApi: JestApi;
  /** The rule of strict mode that is comparing now. `byRule` sets it, and each finding keeps it. */
  rule?: StrictRule;
  /**
   * The two values must agree. Without a `step`, they are reported at the path of the current pair.
   */
  part(received: unknown, expected: unknown, rules: Rules, step?: Step): boolean;
  /** The values under each key must agree. */
  fields(received: Fields, expected: Fields, keys: readonly PropertyKey[], rules: Rules): boolean;
  /** The lists must agree at each index. They must be equally long, unless the shorter `isPadded`. */
  items(
    received: ArrayLike<unknown>,
    expected: ArrayLike<unknown>,
    rules: Rules,
    isPadded?: boolean,
  ): boolean;
  /** Starts reading two iterables in step. Returns undefined if one of them cannot be iterated. */
  open(received: Fields, expected: Fields, rules: Rules): Reading | undefined;
  /** The iterables must end together, and agree at each position. */
  sequence(reading: Reading, rules: Rules): boolean;
  search(search: Search, rules: Rules): boolean;
  mismatch(
    kind: Mismatch,
    received: unknown,
    expected: unknown,
    rules: Rules,
    step?: Step,
  ): boolean;
}
