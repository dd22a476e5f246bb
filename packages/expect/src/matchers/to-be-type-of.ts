import { expectedRow, receivedRow } from '../report/parts.ts';
import { type Matcher, matcher } from './matcher.ts';

/**
 * Passes when `typeof` gives `expected`.
 *
 * @example
 * expect(7n).toBeTypeOf('bigint');
 */
export const toBeTypeOf: Matcher = matcher({
  test: (received, expected) => typeof received === expected,
  explain: (received, expected) => [
    expectedRow('Expected type', expected),
    receivedRow('Received type', typeof received),
    receivedRow('Received', received),
  ],
});
