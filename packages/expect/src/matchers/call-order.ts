import { isMockFunction } from '@tellwhy/mock';
import { expectedName, receivedName } from '../report/parts.ts';
import { type Matcher, type Misuse, matcher } from './matcher.ts';
import { type AnyMock, mockFunction, mockHint, nameOf } from './mocks.ts';
import { isSinonSpy } from './other-mocks.ts';

function ordering(word: 'before' | 'after'): Matcher {
  return matcher({
    arity: 2,
    takes: { received: mockFunction, expected: mockFunction },
    check: checkOneCounter,
    test(received, other, [, mustBeCalled = true]) {
      const [first, second] = (word === 'before' ? [received, other] : [other, received]).map(
        firstCallOf,
      );
      if (first === undefined) return !mustBeCalled;
      return second !== undefined && first < second;
    },
    explain: (received, other) => [
      expectedName('Expected first call', `${word} that of ${nameOf(other)}`),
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

/**
 * Refuses mocks whose order cannot be compared: Sinon numbers calls with its own counter, and
 * node:test does not number them.
 */
function checkOneCounter(received: AnyMock, [other]: readonly unknown[]): Misuse | undefined {
  for (const [what, value] of [
    ['received value', received],
    ['expected value', other],
  ] as const) {
    if (!isMockFunction(value) && !isSinonSpy(value))
      return { what, must: "record the order of its calls, which node:test's mocks do not", value };
  }
  if (isMockFunction(received) === isMockFunction(other)) return undefined;
  return {
    what: 'expected value',
    must: 'be a mock of the same library as the received one',
    value: other,
  };
}

function firstCallOf(mock: AnyMock): number | undefined {
  if (isMockFunction(mock)) return mock.mock.invocationCallOrder[0];
  return isSinonSpy(mock) ? mock.callIds[0] : undefined;
}

function describeOrder(received: AnyMock, other: AnyMock): string {
  const [own, others] = [received, other].map(firstCallOf);
  if (own === undefined) return 'it was not called';
  if (others === undefined) return 'the other mock was not called';
  return own === others ? 'the two are one mock' : own < others ? 'before it' : 'after it';
}
