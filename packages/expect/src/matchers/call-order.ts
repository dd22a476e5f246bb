import type { Mock } from '@tellwhy/mock';
import { expectedName, receivedName } from '../report/parts.ts';
import { type Matcher, matcher } from './matcher.ts';
import { mockFunction, mockHint } from './mocks.ts';

function ordering(word: 'before' | 'after'): Matcher {
  return matcher({
    arity: 2,
    takes: { received: mockFunction, expected: mockFunction },
    test(received, other, [, mustBeCalled = true]) {
      const [first, second] = (word === 'before' ? [received, other] : [other, received]).map(
        firstCallOf,
      );
      if (first === undefined) return !mustBeCalled;
      return second !== undefined && first < second;
    },
    explain: (received, other) => [
      expectedName('Expected first call', `${word} that of ${other.getMockName()}`),
      receivedName('Received', describeOrder(received, other)),
    ],
    hint: mockHint('expected'),
  });
}

/**
 * Passes when the mock's first call came before the other's. With `false` as a second argument, it
 * also passes when the earlier mock was never called.
 *
 * @example
 * expect(open).toHaveBeenCalledBefore(close);
 */
export const toHaveBeenCalledBefore: Matcher = ordering('before');

export const toHaveBeenCalledAfter: Matcher = ordering('after');

function firstCallOf({ mock }: Mock): number | undefined {
  return mock.invocationCallOrder[0];
}

function describeOrder(received: Mock, other: Mock): string {
  const [own, others] = [received, other].map(firstCallOf);
  if (own === undefined) return 'it was not called';
  if (others === undefined) return 'the other mock was not called';
  return own === others ? 'the two are one mock' : own < others ? 'before it' : 'after it';
}
