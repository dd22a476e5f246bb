import type { AsymmetricMatcher } from './asymmetric-matcher.ts';
import { CloseTo } from './close-to.ts';
import { ArrayContaining, ArrayOf, ObjectContaining } from './containing.ts';
import { StringContaining, StringMatching } from './strings.ts';

/**
 * The inverse of each matcher.
 *
 * @example
 * expect(['reader']).toEqual(not.arrayContaining(['owner']));
 */
export const not = {
  arrayContaining: (items: readonly unknown[]): AsymmetricMatcher =>
    new ArrayContaining(items, true),
  arrayOf: (item: unknown): AsymmetricMatcher => new ArrayOf(item, true),
  closeTo: (expected: number, digits = 2): AsymmetricMatcher => new CloseTo(expected, digits, true),
  objectContaining: (fields: object): AsymmetricMatcher => new ObjectContaining(fields, true),
  stringContaining: (text: string): AsymmetricMatcher => new StringContaining(text, true),
  stringMatching: (pattern: string | RegExp): AsymmetricMatcher =>
    new StringMatching(pattern, true),
};
