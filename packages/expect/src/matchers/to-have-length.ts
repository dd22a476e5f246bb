import { difference, expectedRow, receivedRow } from '../report/parts.ts';
import { naturalNumber } from './demands.ts';
import { type Demand, type Matcher, matcher } from './matcher.ts';

const withLength: Demand<ArrayLike<unknown>> = {
  must: 'have a length property whose value must be a number',
  holds: (value): value is ArrayLike<unknown> =>
    typeof (value as ArrayLike<unknown> | undefined)?.length === 'number',
};

/**
 * Passes when the value's `length` is `expected`.
 *
 * @example
 * expect(['tea', 'milk']).toHaveLength(2);
 */
export const toHaveLength: Matcher = matcher({
  takes: { received: withLength, expected: naturalNumber },
  test: (received, expected) => received.length === expected,
  explain: (received, expected) => [
    expectedRow('Expected length', expected),
    receivedRow('Received length', received.length),
    receivedRow('Received', received),
    difference('size', expected, received.length, ['length']),
  ],
});
