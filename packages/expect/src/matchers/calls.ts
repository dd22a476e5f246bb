import { CALLED_WITH, Candidates, type Comparison, verdictOfLeaves } from '@tellwhy/equality';
import { slice } from '@tellwhy/equality/runtime';
import { difference } from '../report/parts.ts';
import { auditCandidates, auditComparison } from '../strict/audit-comparison.ts';
import type { FalsePass } from '../strict/false-pass.ts';
import { auditPastArguments } from '../strict/rules/changed-arguments.ts';
import { naturalNumber, nothing } from './demands.ts';
import { explainAnyCall, explainCall, explainCount } from './explain-calls.ts';
import { type Matcher, matcher } from './matcher.ts';
import {
  type Call,
  type Calls,
  callsOf,
  checkNth,
  mockHint,
  mockOrSpy,
  type Spy,
} from './mocks.ts';

const ANY_NUMBER = Number.POSITIVE_INFINITY;

export const toHaveBeenCalled: Matcher = matcher({
  arity: 0,
  takes: { received: mockOrSpy, expected: nothing },
  test: (spy) => callsOf(spy).length > 0,
  explain: (spy) => explainCount(callsOf(spy)),
  hint: mockHint(),
});

export const toHaveBeenCalledOnce: Matcher = matcher({
  arity: 0,
  takes: { received: mockOrSpy, expected: nothing },
  test: (spy) => callsOf(spy).length === 1,
  explain: (spy) => explainCount(callsOf(spy), 1),
  hint: mockHint(),
});

export const toHaveBeenCalledTimes: Matcher = matcher({
  takes: { received: mockOrSpy, expected: naturalNumber },
  test: (spy, times) => callsOf(spy).length === times,
  explain: (spy, times) => explainCount(callsOf(spy), times),
  hint: mockHint('expected'),
});

/**
 * Passes when some call had the same number of arguments, and equal ones.
 *
 * @example
 * expect(send).toHaveBeenCalledWith('order', { item: 'kettle' });
 */
export const toHaveBeenCalledWith: Matcher = matcher({
  arity: ANY_NUMBER,
  takes: { received: mockOrSpy },
  prepare: compareCalls,
  test: (calls) => calls.hasEqual(foresee),
  explain: explainAnyCall,
  audit: ({ all, expected, rules, readings }) =>
    auditCandidates(
      new Candidates(
        all.filter((call) => foresee(call, expected) !== false),
        expected,
        rules,
        readings,
      ),
      auditCall,
    ),
  hint: mockHint('...expected'),
});

export const toHaveBeenCalledExactlyOnceWith: Matcher = matcher({
  arity: ANY_NUMBER,
  takes: { received: mockOrSpy },
  prepare: compareCalls,
  test: (calls) => calls.all.length === 1 && matchesAt(calls, 0),
  explain(calls) {
    if (calls.all.length <= 1) return explainCall(calls, 0);
    return [...explainCount(calls.all, 1), difference('size', 1, calls.all.length)];
  },
  audit: (calls) => auditCall(calls.at(0)),
  hint: mockHint('...expected'),
});

export const toHaveBeenLastCalledWith: Matcher = matcher({
  arity: ANY_NUMBER,
  takes: { received: mockOrSpy },
  prepare: compareCalls,
  test: (calls) => matchesAt(calls, calls.all.length - 1),
  explain: (calls) => explainCall(calls, Math.max(calls.all.length - 1, 0)),
  audit: (calls) => auditCall(calls.at(calls.all.length - 1)),
  hint: mockHint('...expected'),
});

export const toHaveBeenNthCalledWith: Matcher = matcher<Spy, number, Calls>({
  arity: ANY_NUMBER,
  takes: { received: mockOrSpy },
  check: checkNth,
  prepare: (spy, args) => compareCalls(spy, slice(args, 1)),
  test: (calls, nth) => matchesAt(calls, nth - 1),
  explain: (calls, nth) => explainCall(calls, nth - 1),
  audit: (calls, nth) => auditCall(calls.at(nth - 1)),
  hint: mockHint('n', '...expected'),
});

function compareCalls(spy: Spy, expected: Call): Calls {
  return new Candidates(callsOf(spy), expected, CALLED_WITH);
}

function matchesAt(calls: Calls, index: number): boolean {
  return calls.all[index]?.length === calls.expected.length && calls.at(index).isEqual();
}

/**
 * Settles a call by its length and its primitives, which is twenty times cheaper than comparing it.
 * Returns undefined if it cannot.
 */
function foresee(call: Call, expected: Call): boolean | undefined {
  return call.length === expected.length && verdictOfLeaves(call, expected, CALLED_WITH);
}

function auditCall(comparison: Comparison): FalsePass | undefined {
  const options = { root: 'arguments', isDetail: true };
  return auditComparison(comparison, options) ?? auditPastArguments(comparison, options);
}
