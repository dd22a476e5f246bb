import { tagOf } from '@tellwhy/equality/values';
import { AsymmetricMatcher } from './asymmetric-matcher.ts';

/** True for boxed numbers too, as in Jest. */
function isNumber(value: unknown): value is number {
  return typeof value === 'number' || tagOf(value) === '[object Number]';
}

/** Two numbers are close when they differ by less than this. */
export function toleranceOf(digits: number): number {
  return 10 ** -digits / 2;
}

export function isClose(received: number, expected: number, digits: number): boolean {
  // The difference of two equal infinities is NaN.
  if (received === expected && Math.abs(received) === Number.POSITIVE_INFINITY) return true;
  return Math.abs(expected - received) < toleranceOf(digits);
}

export class CloseTo extends AsymmetricMatcher<number> {
  private readonly precision: number;

  constructor(sample: number, precision: number, inverse: boolean) {
    if (!isNumber(sample)) throw new TypeError('Expected is not a Number');
    if (!isNumber(precision)) throw new TypeError('Precision is not a Number');
    super(sample, inverse);
    this.precision = precision;
  }

  /** A value that is not a number matches neither this nor its inverse. */
  asymmetricMatch(other: unknown): boolean {
    return isNumber(other) && isClose(other, this.sample, this.precision) !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'NumberNotCloseTo' : 'NumberCloseTo';
  }

  override getExpectedType(): string {
    return 'number';
  }

  override toAsymmetricMatcher(): string {
    return `${this} ${this.sample} (${this.precision} ${this.precision === 1 ? 'digit' : 'digits'})`;
  }
}

/**
 * Matches a number that equals `expected` to `digits` places after the point.
 *
 * @example
 * expect({ sum: 0.1 + 0.2 }).toEqual({ sum: closeTo(0.3, 5) });
 */
export function closeTo(expected: number, digits = 2): AsymmetricMatcher {
  return new CloseTo(expected, digits, false);
}
