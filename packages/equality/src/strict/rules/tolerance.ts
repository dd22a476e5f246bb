import type { MatcherRule } from '../rule.ts';

export const tolerance: MatcherRule<'tolerance'> = {
  name: 'tolerance',
  because:
    'the second argument is a number of digits, not a tolerance, so this allows a difference of nearly 0.5',
  remedy: 'Write 3 for about 0.001, or use expect.approximately(value, tolerance).',
  refuses: ({ name, matcher }) => name === 'NumberCloseTo' && isTolerance(matcher.precision),
};

/**
 * True for a number of digits such as 0.001, which was meant as a tolerance but allows a difference
 * of nearly 0.5.
 */
export function isTolerance(digits: unknown): boolean {
  return typeof digits === 'number' && digits > 0 && digits < 1;
}
