import { areEqual, EQUAL_SWAPPED, indexOfEqual, indexOfNearest } from '@tellwhy/equality';
import type { Mock, MockResult } from '@tellwhy/mock';
import {
  comparison,
  difference,
  expectedRow,
  expectedSome,
  gap,
  note,
  type Part,
  receivedRow,
} from '../report/parts.ts';
import { naturalNumber, nothing } from './demands.ts';
import { type Matcher, matcher } from './matcher.ts';
import { checkNth, mockFunction, mockHint } from './mocks.ts';

export const toHaveReturned: Matcher = matcher({
  takes: { received: mockFunction, expected: nothing },
  test: (mock) => returnsOf(mock).length > 0,
  explain: (mock) => explainCount(mock),
  hint: mockHint(),
});

export const toHaveReturnedTimes: Matcher = matcher({
  takes: { received: mockFunction, expected: naturalNumber },
  test: (mock, times) => returnsOf(mock).length === times,
  explain: (mock, times) => explainCount(mock, times),
  hint: mockHint('expected'),
});

/**
 * Passes when some call returned an equal value.
 *
 * @example
 * expect(parse).toHaveReturnedWith({ ok: true });
 */
export const toHaveReturnedWith: Matcher = matcher({
  takes: { received: mockFunction },
  test: (mock, expected) =>
    indexOfEqual(returnsOf(mock).map(valueIn), expected, EQUAL_SWAPPED) !== -1,
  explain(mock, expected) {
    const { results } = mock.mock;
    const returns = returnsOf(mock);
    if (returns.length === 0) return explainResult(results, 0, expected);
    const index = results.indexOf(
      returns[indexOfNearest(returns.map(valueIn), expected, EQUAL_SWAPPED)],
    );
    const lead = note(
      `No result matches. The nearest is from call ${index + 1} of ${results.length}.`,
    );
    return [...(results.length > 1 ? [lead] : []), ...explainResult(results, index, expected)];
  },
  hint: mockHint('expected'),
});

export const toHaveLastReturnedWith: Matcher = matcher({
  takes: { received: mockFunction },
  test: ({ mock }, expected) => isReturn(mock.results.at(-1), expected),
  explain: ({ mock }, expected) =>
    explainResult(mock.results, Math.max(mock.results.length - 1, 0), expected),
  hint: mockHint('expected'),
});

export const toHaveNthReturnedWith: Matcher = matcher<Mock, number>({
  takes: { received: mockFunction },
  check: checkNth,
  test: ({ mock }, nth, args) => isReturn(mock.results[nth - 1], args[1]),
  explain: ({ mock }, nth, args) => explainResult(mock.results, nth - 1, args[1]),
  hint: mockHint('n', 'expected'),
});

function returnsOf({ mock }: Mock): MockResult[] {
  return mock.results.filter((result) => result.type === 'return');
}

function valueIn(result: MockResult): unknown {
  return result.value;
}

function isReturn(result: MockResult | undefined, expected: unknown): boolean {
  return result?.type === 'return' && areEqual(result.value, expected, EQUAL_SWAPPED);
}

function explainCount(mock: Mock, times?: number): Part[] {
  const label = 'Expected number of returns';
  return [
    times === undefined ? expectedSome(label) : expectedRow(label, times),
    receivedRow('Received number of returns', returnsOf(mock).length),
    receivedRow('Received number of calls', mock.mock.calls.length),
  ];
}

function explainResult(results: readonly MockResult[], index: number, expected: unknown): Part[] {
  const result = results[index];
  const total = [gap, receivedRow('Number of calls', results.length)];
  if (result?.type === 'return')
    return [comparison(result.value, expected, EQUAL_SWAPPED), ...total];

  let outcome = note(
    results.length === 0 ? 'The mock was not called.' : `There is no call ${index + 1}.`,
  );
  if (result?.type === 'throw') outcome = receivedRow(`Call ${index + 1} threw`, result.value);
  if (result?.type === 'incomplete') outcome = note(`Call ${index + 1} has not returned yet.`);
  return [
    expectedRow('Expected', expected),
    outcome,
    difference('missing', expected, undefined),
    ...total,
  ];
}
