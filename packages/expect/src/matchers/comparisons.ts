import { isClose, toleranceOf } from '@tellwhy/asymmetric';
import { toNumber } from '@tellwhy/equality/runtime';
import { COMPARISON_RULES, isTolerance } from '@tellwhy/equality/strict';
import { expectedRow, fact, gap, receivedRow } from '../report/parts.ts';
import { lax } from '../strict/false-pass.ts';
import { type Demand, type Matcher, matcher } from './matcher.ts';

type Numeric = number | bigint;

const numeric: Demand<Numeric> = {
  must: 'be a number or bigint',
  holds: (value) => typeof value === 'number' || typeof value === 'bigint',
};

function ordering(sign: string, test: (received: Numeric, expected: Numeric) => boolean): Matcher {
  return matcher({
    takes: { received: numeric, expected: numeric },
    test,
    explain: (received, expected) => [
      expectedRow('Expected', expected, sign),
      receivedRow('Received', received),
    ],
  });
}

export const toBeGreaterThan: Matcher = ordering('>', (received, expected) => received > expected);
export const toBeGreaterThanOrEqual: Matcher = ordering(
  '>=',
  (received, expected) => received >= expected,
);
export const toBeLessThan: Matcher = ordering('<', (received, expected) => received < expected);
export const toBeLessThanOrEqual: Matcher = ordering(
  '<=',
  (received, expected) => received <= expected,
);

const number: Demand<number> = { must: 'be a number', holds: (value) => typeof value === 'number' };

/**
 * Passes when the numbers agree to a number of digits after the point, two by default.
 *
 * @example
 * expect(0.1 + 0.2).toBeCloseTo(0.3, 5);
 */
export const toBeCloseTo: Matcher = matcher({
  arity: 2,
  takes: { received: number, expected: number },
  test: (received, expected, args) => isClose(received, expected, digitsOf(args)),
  explain: (received, expected, args) => [
    expectedRow('Expected', expected),
    receivedRow('Received', received),
    gap,
    fact('Expected precision', digitsOf(args)),
    expectedRow('Expected difference', Number(toleranceOf(digitsOf(args)).toPrecision(15)), '<'),
    receivedRow('Received difference', received === expected ? 0 : Math.abs(expected - received)),
  ],
  audit: (received, expected, [, digits]) =>
    isTolerance(digits) ? lax(COMPARISON_RULES.tolerance, expected, received) : undefined,
  hint: (args) => (args.length === 2 ? { expected: ['expected', 'precision'] } : {}),
});

/** Jest does not check the precision, and coerces it to a number. */
function digitsOf([, digits = 2]: readonly unknown[]): number {
  return toNumber(digits);
}
