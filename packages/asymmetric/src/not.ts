import type { AsymmetricMatcher } from './asymmetric-matcher.ts';
import { CloseTo } from './close-to.ts';
import { ArrayContaining, ArrayOf, ObjectContaining } from './containing.ts';
import { SchemaMatching, type StandardSchema } from './schema-matching.ts';
import { StringContaining, StringMatching } from './strings.ts';
import {
  Approximately,
  ArrayInAnyOrder,
  DEFAULT_TOLERANCE,
  StrictlyEqualTo,
} from './structural.ts';

/**
 * The inverse of each matcher.
 *
 * @example
 * expect(['reader']).toEqual(not.arrayContaining(['owner']));
 */
export const not = {
  approximately: (expected: unknown, tolerance: number = DEFAULT_TOLERANCE): AsymmetricMatcher =>
    new Approximately(expected, tolerance, true),
  arrayInAnyOrder: (items: readonly unknown[]): AsymmetricMatcher =>
    new ArrayInAnyOrder(items, true),
  schemaMatching: (schema: StandardSchema): AsymmetricMatcher => new SchemaMatching(schema, true),
  strictlyEqualTo: (expected: unknown): AsymmetricMatcher => new StrictlyEqualTo(expected, true),
  arrayContaining: (items: readonly unknown[]): AsymmetricMatcher =>
    new ArrayContaining(items, true),
  arrayOf: (item: unknown): AsymmetricMatcher => new ArrayOf(item, true),
  closeTo: (expected: number, digits = 2): AsymmetricMatcher => new CloseTo(expected, digits, true),
  objectContaining: (fields: object): AsymmetricMatcher => new ObjectContaining(fields, true),
  stringContaining: (text: string): AsymmetricMatcher => new StringContaining(text, true),
  stringMatching: (pattern: string | RegExp): AsymmetricMatcher =>
    new StringMatching(pattern, true),
};
