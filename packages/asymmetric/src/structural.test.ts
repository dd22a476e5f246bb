import { differences, equals } from '@tellwhy/equality';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  any,
  approximately,
  arrayInAnyOrder,
  not,
  schemaMatching,
  strictlyEqualTo,
  stringContaining,
} from './index.ts';

const pathsOf = (received, expected) =>
  differences(received, expected).map(({ kind, path }) => [kind, ...path]);

function canPair(edges, taken = []) {
  return (
    edges.length === 0 ||
    edges[0].some((item) => !taken.includes(item) && canPair(edges.slice(1), [...taken, item]))
  );
}

test('arrayInAnyOrder finds a pairing exactly when there is one', () => {
  const graphs = fc
    .integer({ min: 0, max: 8 })
    .chain((size) =>
      fc.array(fc.uniqueArray(fc.nat(Math.max(size - 1, 0))), { minLength: size, maxLength: size }),
    );
  fc.assert(
    fc.property(graphs, (edges) => {
      const items = edges.map((_, index) => index);
      const pattern = arrayInAnyOrder(
        edges.map((allowed) => ({ asymmetricMatch: (item) => allowed.includes(item) })),
      );
      expect(equals(items, pattern)).toBe(canPair(edges));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('arrayInAnyOrder counts repeats, and names what is left over', () => {
  expect(equals([1, 1, 2], arrayInAnyOrder([1, 2, 2]))).toBe(false);
  expect(
    pathsOf([{ id: 2 }, { id: 1, n: 0 }], arrayInAnyOrder([{ id: 1, n: 5 }, { id: 2 }])),
  ).toEqual([['value', 1, 'n']]);
  expect(pathsOf([1, 3], arrayInAnyOrder([3]))).toEqual([['unexpected', 0]]);
  expect(pathsOf([3], arrayInAnyOrder([3, 1]))).toEqual([['missing']]);
  expect([
    equals('ab', arrayInAnyOrder(['a', 'b'])),
    equals([1], not.arrayInAnyOrder([2])),
  ]).toEqual([false, true]);
});

test('approximately reaches every number, and nothing else', () => {
  const value = (drift, name = 'a') => ({
    name,
    at: [0.3 + drift],
    byKey: new Map([[1, Float64Array.of(drift)]]),
    far: Infinity,
  });
  expect(equals(value(0.009), approximately(value(0), 0.01))).toBe(true);
  expect(pathsOf(value(0.02), approximately(value(0), 0.01))).toEqual([
    ['value', 'at', 0],
    ['value', 'byKey', 1, 0],
  ]);
  expect(pathsOf(value(0, 'b'), approximately(value(0)))).toEqual([['value', 'name']]);
  expect(() => approximately(1, -1)).toThrow('must be a number, 0 or more');
});

test('strictlyEqualTo is strict at its own place alone', () => {
  const loose = { note: undefined };
  expect(pathsOf([loose, loose], [{}, strictlyEqualTo({})])).toEqual([['unexpected', 1, 'note']]);
});

test('and and or go from left to right, and say which part held', () => {
  const matcher = any(String).and(stringContaining('tea')).or(null);
  expect(['green tea', 'milk', null, 1].map((value) => equals(value, matcher))).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(matcher.explainMismatch('milk')).toBe(
    [
      '✗ Any<String> and StringContaining "tea"',
      '  ✓ Any<String>',
      '  ✗ StringContaining "tea"',
      '✗ null',
    ].join('\n'),
  );
});

test('schemaMatching takes a zod schema, and passes its issues on', () => {
  const schema = z.object({ tags: z.array(z.string()) });
  expect([
    equals({ tags: ['a'] }, schemaMatching(schema)),
    equals({ tags: [1] }, not.schemaMatching(schema)),
  ]).toEqual([true, true]);
  expect(schemaMatching(schema).explainMismatch({ tags: [1] })).toMatch(
    /^tags\[0\]: .*expected string/,
  );
  expect(() => equals('a', schemaMatching(z.string().refine(async () => true)))).toThrow(
    'Async schema validation',
  );
  expect(() => schemaMatching({})).toThrow('Standard Schema');
});
