/**
 * A value that decides for itself what it equals. Extend it to write one of your own.
 *
 * @example
 * class Even extends AsymmetricMatcher<undefined> {
 *   asymmetricMatch(other: unknown) { return typeof other === 'number' && other % 2 === 0; }
 *   toString() { return 'Even'; }
 * }
 */
export abstract class AsymmetricMatcher<Sample = unknown> {
  // Jest, Vitest and pretty-format recognise a matcher by this brand, and read `sample` to print it.
  readonly $$typeof: symbol = Symbol.for('jest.asymmetricMatcher');
  protected readonly sample: Sample;
  protected readonly inverse: boolean;

  constructor(sample: Sample, inverse = false) {
    this.sample = sample;
    this.inverse = inverse;
  }

  abstract asymmetricMatch(other: unknown): boolean;
  abstract toString(): string;

  /** The `typeof` that it accepts. Jest shows no diff against a value of another type. */
  getExpectedType?(): string;
  /** How it is written in a snapshot. */
  toAsymmetricMatcher?(): string;
  /** Says why `other` does not match. A failure shows it at the matcher's path. */
  explainMismatch?(other: unknown): string | undefined;
}
