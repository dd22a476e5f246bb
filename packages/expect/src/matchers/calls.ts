import { areEqual, EQUAL_SWAPPED, indexOfEqual, indexOfNearest } from '@tellwhy/equality';
import {
  argumentsRow,
  callList,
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
import { callsOf, checkNth, mockHint, mockOrSpy, type Spy } from './mocks.ts';

type Call = readonly unknown[];

export const toHaveBeenCalled: Matcher = matcher({
  takes: { received: mockOrSpy, expected: nothing },
  test: (spy) => callsOf(spy).length > 0,
  explain: (spy) => explainCount(callsOf(spy)),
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
  takes: { received: mockOrSpy },
  test(spy, _, expected) {
    const calls = callsOf(spy).filter((call) => call.length === expected.length);
    return indexOfEqual(calls, expected, EQUAL_SWAPPED) !== -1;
  },
  explain(spy, _, expected) {
    const calls = callsOf(spy);
    if (calls.length === 0) return explainCall(calls, 0, expected);
    const nearest = indexOfNearest(calls, expected, EQUAL_SWAPPED);
    return explainCall(
      calls,
      nearest,
      expected,
      calls.length > 1 ? 'No call matches. The nearest' : undefined,
    );
  },
  hint: mockHint('...expected'),
});

export const toHaveBeenLastCalledWith: Matcher = matcher({
  takes: { received: mockOrSpy },
  test: (spy, _, expected) => isCall(callsOf(spy).at(-1), expected),
  explain: (spy, _, expected) =>
    explainCall(callsOf(spy), Math.max(callsOf(spy).length - 1, 0), expected),
  hint: mockHint('...expected'),
});

export const toHaveBeenNthCalledWith: Matcher = matcher<Spy, number>({
  takes: { received: mockOrSpy },
  check: checkNth,
  test: (spy, nth, args) => isCall(callsOf(spy)[nth - 1], args.slice(1)),
  explain: (spy, nth, args) => explainCall(callsOf(spy), nth - 1, args.slice(1)),
  hint: mockHint('n', '...expected'),
});

function isCall(call: Call | undefined, expected: Call): boolean {
  return call?.length === expected.length && areEqual(call, expected, EQUAL_SWAPPED);
}

function explainCount(calls: readonly Call[], times?: number): Part[] {
  const label = 'Expected number of calls';
  return [
    times === undefined ? expectedSome(label) : expectedRow(label, times),
    receivedRow('Received number of calls', calls.length),
    callList(calls),
  ];
}

function explainCall(calls: readonly Call[], index: number, expected: Call, lead?: string): Part[] {
  const call = calls[index];
  const wanted = argumentsRow('Expected', expected, 'expected');
  const total = [gap, receivedRow('Number of calls', calls.length)];
  if (call === undefined) {
    const absence =
      calls.length === 0 ? 'The mock was not called.' : `There is no call ${index + 1}.`;
    return [
      wanted,
      note(absence),
      callList(calls),
      difference('missing', expected, undefined),
      ...total,
    ];
  }
  return [
    ...(lead === undefined ? [] : [note(`${lead} is call ${index + 1} of ${calls.length}.`)]),
    wanted,
    argumentsRow(calls.length === 1 ? 'Received' : `Call ${index + 1}`, call, 'received'),
    comparison(call, expected, EQUAL_SWAPPED, { root: 'arguments', isDetail: true }),
    ...total,
  ];
}
