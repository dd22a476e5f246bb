import type { Reading } from './reading.ts';
import type { Fields } from './recognise.ts';
import type { Rules } from './rules.ts';
import type { Trail } from './trail.ts';

/**
 * The key of a method by which a matcher names its parts to the walk, in place of giving a bare
 * answer. The parts then get paths, and may nest to any depth. It returns `undefined` for a
 * mismatch of the whole value.
 */
export const PARTS: unique symbol = Symbol.for('tellwhy.parts');

/** The step from a Map to the value under one of its keys. */
export class MapKey {
  readonly key: unknown;

  constructor(key: unknown) {
    this.key = key;
  }
}

/** The step from a Set or another iterable to the item at a position. */
export class Position {
  readonly index: number;

  constructor(index: number) {
    this.index = index;
  }
}

/** The step from an object to what one of its methods returns. */
export class MethodCall {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** One step from a value to a part of it. */
export type Step = PropertyKey | MapKey | Position | MethodCall;

/** Every way in which two values can disagree by themselves, and not through their parts. */
export type Mismatch =
  /** Two primitives, dates, regular expressions, URLs or boxed values that are not the same. */
  | 'value'
  /** Values of different kinds, such as an array and an object. */
  | 'type'
  | 'class'
  /** Two functions or two symbols. */
  | 'identity'
  | 'only-in-a'
  | 'only-in-b'
  /** A key that both own, and that only one of them lists. */
  | 'enumerable'
  | 'key-order'
  | 'size'
  | 'bytes'
  | 'node'
  /** The two values lead back to different places. */
  | 'cycle'
  /** Two values whose content cannot be read, such as promises. Only strict mode minds. */
  | 'opaque'
  /** A pattern or a matcher that lets through more than was meant. Only strict mode minds. */
  | 'lax'
  | 'matcher'
  | 'tester';

/** What a search looks in. It decides how places are named, and whether surplus members count. */
export type Haystack = 'set' | 'map' | 'array';

/** A demand that each needle equals some candidate. */
export interface Search {
  readonly haystack: Haystack;
  readonly needles: readonly unknown[];
  readonly candidates: readonly unknown[];
  /** Each candidate serves one needle, and none may be left over. */
  readonly isPairing?: boolean;
  /** True for a needle that the other side is known to hold, so that it needs no comparison. */
  readonly holds?: (needle: unknown) => boolean;
  /** A candidate to try before the others, which need not be among them. */
  readonly twinOf?: (needle: unknown) => unknown;
}

/**
 * What the rulebook in `kinds/` tells about two values. It never recurses: it names the parts that
 * must agree, and a walk decides what to do with them.
 *
 * Every method returns whether to go on. A walk that wants a verdict stops at the first
 * disagreement. A walk that wants the differences notes it and goes on.
 */
export interface Walk {
  readonly trail: Trail;
  /** `a` and `b` must agree. Without a step, they stand for their owners. */
  part(a: unknown, b: unknown, rules: Rules, step?: Step): boolean;
  /** The values under each key must agree. */
  fields(a: Fields, b: Fields, keys: readonly PropertyKey[], rules: Rules): boolean;
  /** The lists must agree at each index. They must be equally long, unless the shorter `isPadded`. */
  items(a: ArrayLike<unknown>, b: ArrayLike<unknown>, rules: Rules, isPadded?: boolean): boolean;
  /** Opens two iterables side by side. Gives nothing when one of them cannot be opened. */
  open(a: Fields, b: Fields): Reading | undefined;
  /** The iterables must end together, and agree at each position. */
  sequence(reading: Reading, rules: Rules): boolean;
  search(search: Search, rules: Rules): boolean;
  mismatch(mismatch: Mismatch, a: unknown, b: unknown, rules: Rules, step?: Step): boolean;
}
