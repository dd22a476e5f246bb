import { AsymmetricMatcher } from '@tellwhy/asymmetric';
import type { CustomMatcher, SyncExpectationResult } from '../types/extend.ts';
import { matcherContext } from './context.ts';
import { messageOf } from './custom-assertion.ts';

/** The asymmetric form of a matcher that `expect.extend` added. */
export function asymmetricForm(
  name: string,
  matcher: CustomMatcher,
  inverse: boolean,
): (...args: unknown[]) => AsymmetricMatcher {
  class Custom extends AsymmetricMatcher<unknown[]> {
    asymmetricMatch(other: unknown): boolean {
      // An asynchronous matcher has no `pass` yet. As in Jest, its `undefined` then matches nothing.
      const { pass } = resultOf(other, this.sample);
      return inverse ? !pass : pass;
    }

    toString(): string {
      return inverse ? `not.${name}` : name;
    }

    override getExpectedType(): string {
      return 'any';
    }

    override toAsymmetricMatcher(): string {
      return `${this}<${this.sample.map(String).join(', ')}>`;
    }

    override explainMismatch(other: unknown): string {
      return messageOf(resultOf(other, this.sample));
    }
  }

  function resultOf(other: unknown, args: unknown[]): SyncExpectationResult {
    return matcher.call(
      matcherContext({ isNot: inverse }),
      other,
      ...args,
    ) as SyncExpectationResult;
  }

  return (...args) => new Custom(args, inverse);
}
