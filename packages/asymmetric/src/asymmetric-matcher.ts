import { areEqual, EQUAL, type Rules } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { markOpen, PARTS, type Walk } from '@tellwhy/equality/walk';
import { print } from '@tellwhy/print/late';

const BRAND = Symbol.for('jest.asymmetricMatcher');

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
  // Jest, Vitest and pretty-format recognise a matcher by this brand, and read `sample` to print
  // it. The fields are only declared, because defining them takes twice as long as assigning them.
  declare readonly $$typeof: symbol;
  declare protected readonly sample: Sample;
  declare protected readonly inverse: boolean;

  constructor(sample: Sample, inverse = false) {
    this.$$typeof = BRAND;
    this.sample = sample;
    this.inverse = inverse;
  }

  abstract asymmetricMatch(other: unknown): boolean;
  abstract toString(): string;

  /** The `typeof` that it accepts. Jest shows no diff against a value of another type. */
  getExpectedType?(): string;
  /** Returns the text that stands for the matcher in a snapshot. */
  toAsymmetricMatcher?(): string;
  /** Says why `other` does not match. A failure shows it at the matcher's path. */
  explainMismatch?(other: unknown): string | undefined;

  /** Matches what both this and `other` match. */
  and(other: unknown): AsymmetricMatcher {
    return new Combination('and', this, other);
  }

  /** Matches what this or `other` matches. `other` may be a plain value, such as `null`. */
  or(other: unknown): AsymmetricMatcher {
    return new Combination('or', this, other);
  }
}

/** Each part of an `and` or an `or` is printed in about this many characters at most. */
const PART_LENGTH = 200;

// The result of `and` and `or`. It is in this file because it extends the class that creates it.
class Combination extends AsymmetricMatcher<unknown[]> {
  private readonly word: 'and' | 'or';

  constructor(word: 'and' | 'or', first: unknown, second: unknown) {
    super(
      first instanceof Combination && first.word === word
        ? [...first.sample, second]
        : [first, second],
    );
    this.word = word;
  }

  asymmetricMatch(other: unknown): boolean {
    const holds = (part: unknown): boolean => areEqual(other, part, EQUAL);
    return this.word === 'and' ? this.sample.every(holds) : this.sample.some(holds);
  }

  /**
   * Only strict mode walks the parts. Otherwise a mismatch is one difference, which
   * `explainMismatch` details.
   */
  [PARTS](other: unknown, rules: Rules, walk: Walk): boolean | undefined {
    if (!rules.strict) return this.asymmetricMatch(other) || undefined;
    const inner = EQUAL.within(rules);
    if (this.word === 'and') return this.sample.every((part) => walk.part(other, part, inner));
    const index = this.sample.findIndex((part) => areEqual(other, part, inner));
    return walk.part(other, this.sample[Math.max(index, 0)], inner);
  }

  toString(): string {
    const spellPart = (part: unknown): string =>
      part instanceof Combination ? `(${part})` : spell(part);
    return this.sample.map(spellPart).join(` ${this.word} `);
  }

  override toAsymmetricMatcher(): string {
    return this.toString();
  }

  override explainMismatch(other: unknown): string {
    const lines = this.sample.map((part) => {
      if (attempt(() => areEqual(other, part, EQUAL))) return `✓ ${spell(part)}`;
      const reason = attempt(() => (part as AsymmetricMatcher).explainMismatch?.(other));
      return [`✗ ${spell(part)}`, ...(reason?.split('\n') ?? [])].join('\n  ');
    });
    return lines.join('\n');
  }
}

markOpen(Combination.prototype);

export function spell(value: unknown): string {
  return print.textOf(
    print.glance(value, { ...print.BRIEF, value: PART_LENGTH, showsSecrets: true }),
  );
}
