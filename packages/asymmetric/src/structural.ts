import { CALLED_WITH, EQUAL, type Rules, STRICT_EQUAL } from '@tellwhy/equality';
import { isArray } from '@tellwhy/equality/values';
import { markOpen, PARTS, Verdict, type Walk } from '@tellwhy/equality/walk';
import { AsymmetricMatcher, spell } from './asymmetric-matcher.ts';

/** A matcher that compares a whole value by rules of its own. Its differences keep their paths. */
abstract class Structural<Sample> extends AsymmetricMatcher<Sample> {
  /**
   * `outer` holds the rules around the matcher. Returns undefined for a value of the wrong kind.
   */
  protected abstract compare(other: unknown, outer: Rules, walk: Walk): boolean | undefined;

  asymmetricMatch(other: unknown): boolean {
    return (this.compare(other, EQUAL, new Verdict()) ?? false) !== this.inverse;
  }

  [PARTS](other: unknown, outer: Rules, walk: Walk): boolean | undefined {
    return this.inverse
      ? this.asymmetricMatch(other) || undefined
      : this.compare(other, outer, walk);
  }

  override toAsymmetricMatcher(): string {
    return `${this}<${spell(this.sample)}>`;
  }
}

markOpen(Structural.prototype);

export class ArrayInAnyOrder extends Structural<readonly unknown[]> {
  constructor(items: readonly unknown[], inverse: boolean) {
    if (!isArray(items))
      throw new TypeError(`arrayInAnyOrder() takes an array. It was given ${spell(items)}.`);
    super([...items], inverse);
  }

  protected compare(other: unknown, outer: Rules, walk: Walk): boolean | undefined {
    if (!isArray(other)) return undefined;
    const search = {
      haystack: 'array',
      needles: this.sample,
      candidates: [...other],
      needleSide: 'expected',
      isPairing: true,
    } as const;
    return walk.search(search, CALLED_WITH.within(outer));
  }

  toString(): string {
    return this.inverse ? 'NotArrayInAnyOrder' : 'ArrayInAnyOrder';
  }
}

export class Approximately extends Structural<unknown> {
  private readonly tolerance: number;

  constructor(sample: unknown, tolerance: number, inverse: boolean) {
    if (typeof tolerance !== 'number' || !(tolerance >= 0)) {
      throw new TypeError(
        `The tolerance of approximately() must be a number, 0 or more. It was ${spell(tolerance)}.`,
      );
    }
    super(sample, inverse);
    this.tolerance = tolerance;
  }

  protected compare(other: unknown, outer: Rules, walk: Walk): boolean {
    const isNear = (a: unknown, b: unknown): true | undefined =>
      (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= this.tolerance) ||
      undefined;
    return walk.part(
      other,
      this.sample,
      EQUAL.with({ testers: [...EQUAL.testers, isNear] }).within(outer),
    );
  }

  toString(): string {
    return this.inverse ? 'NotApproximately' : 'Approximately';
  }

  override toAsymmetricMatcher(): string {
    return `${this}<${spell(this.sample)} ± ${this.tolerance}>`;
  }
}

export class StrictlyEqualTo extends Structural<unknown> {
  protected compare(other: unknown, outer: Rules, walk: Walk): boolean {
    return walk.part(other, this.sample, STRICT_EQUAL.within(outer));
  }

  toString(): string {
    return this.inverse ? 'NotStrictlyEqualTo' : 'StrictlyEqualTo';
  }
}

export const DEFAULT_TOLERANCE = 1e-9;

/**
 * Matches an array of these items and no others, in any order. Each item has a partner of its own.
 *
 * @example
 * expect([2, 1]).toEqual(arrayInAnyOrder([any(Number), 2]));
 */
export function arrayInAnyOrder(items: readonly unknown[]): AsymmetricMatcher {
  return new ArrayInAnyOrder(items, false);
}

/**
 * Matches an equal structure, in which each number may be off by `tolerance`.
 *
 * @example
 * expect({ at: [0.1 + 0.2, 1.004] }).toEqual(approximately({ at: [0.3, 1] }, 0.01));
 */
export function approximately(
  expected: unknown,
  tolerance: number = DEFAULT_TOLERANCE,
): AsymmetricMatcher {
  return new Approximately(expected, tolerance, false);
}

/**
 * Matches by the rules of `toStrictEqual`, at this one place.
 *
 * @example
 * expect(save).toHaveBeenCalledWith('draft', strictlyEqualTo(new Price(5)));
 */
export function strictlyEqualTo(expected: unknown): AsymmetricMatcher {
  return new StrictlyEqualTo(expected);
}
