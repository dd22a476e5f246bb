import { exec, indexOfText } from '@tellwhy/equality/runtime';
import { tagOf } from '@tellwhy/equality/values';
import { AsymmetricMatcher } from './asymmetric-matcher.ts';

/** True for boxed strings too, as in Jest. */
function isText(value: unknown): value is string {
  return typeof value === 'string' || tagOf(value) === '[object String]';
}

export class StringContaining extends AsymmetricMatcher<string> {
  constructor(sample: string, inverse?: boolean) {
    if (!isText(sample)) throw new TypeError('Expected is not a string');
    super(sample, inverse);
  }

  asymmetricMatch(other: unknown): boolean {
    return (isText(other) && indexOfText(other, this.sample) !== -1) !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'StringNotContaining' : 'StringContaining';
  }

  override getExpectedType(): string {
    return 'string';
  }
}

export class StringMatching extends AsymmetricMatcher<RegExp> {
  constructor(sample: string | RegExp, inverse?: boolean) {
    if (!isText(sample) && tagOf(sample) !== '[object RegExp]') {
      throw new TypeError('Expected is not a String or a RegExp');
    }
    super(new RegExp(sample), inverse);
  }

  asymmetricMatch(other: unknown): boolean {
    // A global or sticky expression must not continue from its last match.
    this.sample.lastIndex = 0;
    const isFound = isText(other) && exec(this.sample, other) !== null;
    this.sample.lastIndex = 0;
    return isFound !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'StringNotMatching' : 'StringMatching';
  }

  override getExpectedType(): string {
    return 'string';
  }
}

/**
 * Matches a string that contains `text`.
 *
 * @example
 * expect({ status: 'sent at noon' }).toEqual({ status: stringContaining('sent') });
 */
export function stringContaining(text: string): AsymmetricMatcher {
  return new StringContaining(text, false);
}

/**
 * Matches a string in which `pattern` is found.
 *
 * @example
 * expect({ ticket: 'T-18' }).toEqual({ ticket: stringMatching(/^T-\d+$/) });
 */
export function stringMatching(pattern: string | RegExp): AsymmetricMatcher {
  return new StringMatching(pattern, false);
}
