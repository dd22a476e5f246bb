import { CALLED_WITH, Candidates, Comparison } from '@tellwhy/equality';
import { filter, findIndex, map, max, toNumber } from '@tellwhy/equality/runtime';
import { isMockFunction, type Mock } from '@tellwhy/mock';
import { expectedRow, expectedSome, gap, type Part, receivedRow } from '../report/parts.ts';
import { auditCandidates, auditComparison } from '../strict/audit-comparison.ts';
import { naturalNumber, nothing } from './demands.ts';
import {
  explainAnyResult,
  explainResult,
  isSuccess,
  type Outcomes,
  resultRows,
} from './explain-results.ts';
import { type Matcher, matcher } from './matcher.ts';
import { type AnyMock, callsOf, checkNth, mockFunction, mockHint, returnsOf } from './mocks.ts';

const returns = matchersFor({
  mock: mockFunction,
  noun: 'returns',
  failed: 'threw',
  pending: 'has not returned yet',
  resultsOf: returnsOf,
});

const resolutions = matchersFor<Mock>({
  mock: {
    must: 'be a mock of Tellwhy, Vitest or Bun, as others keep no settledResults',
    holds: (value): value is Mock =>
      isMockFunction(value) && value.mock.settledResults !== undefined,
  },
  noun: 'resolutions',
  failed: 'rejected with',
  pending: 'has not settled yet',
  resultsOf: ({ mock }) => mock.settledResults,
});

export const toHaveReturned: Matcher = returns.some;
export const toHaveReturnedTimes: Matcher = returns.times;
/**
 * Passes when some call returned an equal value.
 *
 * @example
 * expect(parse).toHaveReturnedWith({ ok: true });
 */
export const toHaveReturnedWith: Matcher = returns.anyWith;
export const toHaveLastReturnedWith: Matcher = returns.lastWith;
export const toHaveNthReturnedWith: Matcher = returns.nthWith;

export const toHaveResolved: Matcher = resolutions.some;
export const toHaveResolvedTimes: Matcher = resolutions.times;
/**
 * Passes when the promise of some call has resolved to an equal value.
 *
 * @example
 * await load(7);
 * expect(load).toHaveResolvedWith({ id: 7 });
 */
export const toHaveResolvedWith: Matcher = resolutions.anyWith;
export const toHaveLastResolvedWith: Matcher = resolutions.lastWith;
export const toHaveNthResolvedWith: Matcher = resolutions.nthWith;

function matchersFor<Kind extends AnyMock>(
  outcomes: Outcomes<Kind>,
): Record<'some' | 'times' | 'anyWith' | 'lastWith' | 'nthWith', Matcher> {
  const { mock: received, noun, resultsOf } = outcomes;
  const valuesOf = (mock: Kind): unknown[] =>
    map(filter(resultsOf(mock), isSuccess), ({ value }) => value);
  const counts = (mock: Kind): Part[] => [
    receivedRow(`Received number of ${noun}`, valuesOf(mock).length),
    receivedRow('Received number of calls', callsOf(mock).length),
    gap,
    ...resultRows(outcomes, resultsOf(mock)),
  ];

  /** A matcher for the result of one call. `pick` gives its index and the expected value. */
  const one = (
    pick: (count: number, args: readonly unknown[]) => [index: number, expected: unknown],
    ...hint: string[]
  ): Matcher => {
    return matcher({
      arity: hint.length,
      takes: { received },
      check: hint[0] === 'n' ? checkNth : undefined,
      prepare(mock: Kind, args) {
        const results = resultsOf(mock);
        const [index, expected] = pick(results.length, args);
        const comparison = new Comparison(results[index]?.value, expected, CALLED_WITH);
        return { results, index, comparison };
      },
      test: ({ results, index, comparison }) => isSuccess(results[index]) && comparison.isEqual(),
      explain: ({ results, index, comparison }) =>
        explainResult(outcomes, results, index, comparison),
      audit: ({ comparison }) => auditComparison(comparison),
      hint: mockHint(...hint),
    });
  };

  return {
    some: matcher({
      arity: 0,
      takes: { received, expected: nothing },
      test: (mock) => findIndex(resultsOf(mock), isSuccess) !== -1,
      explain: (mock) => [expectedSome(`Expected number of ${noun}`), ...counts(mock)],
      hint: mockHint(),
    }),
    times: matcher({
      takes: { received, expected: naturalNumber },
      test: (mock, times) => valuesOf(mock).length === times,
      explain: (mock, times) => [expectedRow(`Expected number of ${noun}`, times), ...counts(mock)],
      hint: mockHint('expected'),
    }),
    anyWith: matcher({
      takes: { received },
      prepare: (mock, args) => ({
        mock,
        values: new Candidates(valuesOf(mock), args[0], CALLED_WITH),
      }),
      test: ({ values }) => values.hasEqual(),
      explain: ({ mock, values }) => explainAnyResult(outcomes, resultsOf(mock), values),
      audit: ({ values }) => auditCandidates(values),
      hint: mockHint('expected'),
    }),
    lastWith: one((count, [expected]) => [max(count - 1, 0), expected], 'expected'),
    nthWith: one((_, [nth, expected]) => [toNumber(nth) - 1, expected], 'n', 'expected'),
  };
}
