import {
  agreeAgain,
  areEqual,
  differInLeaves,
  EQUAL_SWAPPED,
  filter,
  indexOfEqual,
  Memory,
  slice,
  strictly,
} from '@tellwhy/equality';
import { argumentsAsCalled } from '@tellwhy/mock';
import { comparison, difference } from '../report/parts.ts';
import { auditCandidates, auditComparison, type FalsePass } from '../strict/false-pass.ts';
import { naturalNumber, nothing } from './demands.ts';
import { explainAnyCall, explainCall, explainCount } from './explain-calls.ts';
import { type Matcher, matcher } from './matcher.ts';
import { type Call, callsOf, checkNth, mockHint, mockOrSpy, type Spy } from './mocks.ts';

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
 * Passes when some call had equal arguments, and as many.
 *
 * @example
 * expect(send).toHaveBeenCalledWith('order', { item: 'kettle' });
 */
export const toHaveBeenCalledWith: Matcher = matcher({
  arity: ANY_NUMBER,
  takes: { received: mockOrSpy },
  test: (spy, _, expected) =>
    indexOfEqual(callsLike(spy, expected), expected, EQUAL_SWAPPED) !== -1,
  audit: (spy, _, expected) =>
    auditCandidates(callsLike(spy, expected), expected, EQUAL_SWAPPED, (call) =>
      auditCall(call, expected),
    ),
  explain: (spy, _, expected) => explainAnyCall(callsOf(spy), expected),
  hint: mockHint('...expected'),
});

export const toHaveBeenCalledExactlyOnceWith: Matcher = matcher({
  arity: ANY_NUMBER,
  takes: { received: mockOrSpy },
  test: (spy, _, expected) => callsOf(spy).length === 1 && isCall(callsOf(spy)[0], expected),
  explain(spy, _, expected) {
    const calls = callsOf(spy);
    if (calls.length <= 1) return explainCall(calls, 0, expected);
    return [...explainCount(calls, 1), difference('size', 1, calls.length)];
  },
  audit: (spy, _, expected) => auditCall(callsOf(spy)[0], expected),
  hint: mockHint('...expected'),
});

export const toHaveBeenLastCalledWith: Matcher = matcher({
  arity: ANY_NUMBER,
  audit: (spy, _, expected) => auditCall(lastCallOf(spy) ?? [], expected),
  takes: { received: mockOrSpy },
  test: (spy, _, expected) => isCall(lastCallOf(spy), expected),
  explain: (spy, _, expected) =>
    explainCall(callsOf(spy), Math.max(callsOf(spy).length - 1, 0), expected),
  hint: mockHint('...expected'),
});

export const toHaveBeenNthCalledWith: Matcher = matcher<Spy, number>({
  takes: { received: mockOrSpy },
  arity: ANY_NUMBER,
  check: checkNth,
  audit: (spy, nth, args) => auditCall(callsOf(spy)[nth - 1], slice(args, 1)),
  test: (spy, nth, args) => isCall(callsOf(spy)[nth - 1], slice(args, 1)),
  explain: (spy, nth, args) => explainCall(callsOf(spy), nth - 1, slice(args, 1)),
  hint: mockHint('n', '...expected'),
});

function lastCallOf(spy: Spy): Call | undefined {
  const calls = callsOf(spy);
  return calls[calls.length - 1];
}

function isCall(call: Call | undefined, expected: Call): boolean {
  return call?.length === expected.length && areEqual(call, expected, EQUAL_SWAPPED);
}

/** The calls that are worth comparing. That costs twenty times as much as this look at them. */
function callsLike(spy: Spy, expected: Call): Call[] {
  return filter(
    callsOf(spy),
    (call) => call.length === expected.length && !differInLeaves(call, expected, EQUAL_SWAPPED),
  );
}

/** A match must also hold for what the arguments were at the time of the call. */
function auditCall(call: Call, expected: Call): FalsePass | undefined {
  const options = { root: 'arguments', isDetail: true };
  const now = auditComparison(call, expected, EQUAL_SWAPPED, options);
  const past = now === undefined ? argumentsAsCalled(call) : undefined;
  const rules = strictly(EQUAL_SWAPPED).with({ looksBack: true });
  if (past === undefined || agreeAgain(past, expected, rules)) return now;
  // A matcher that goes by identity refuses any copy, also one of the arguments as they are now.
  if (!agreeAgain(new Memory(call).recall(), expected, rules)) return undefined;
  return {
    rule: 'changed-arguments',
    parts: [comparison(past, expected, rules, options)],
  };
}
