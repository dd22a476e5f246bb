import { equals } from '@tellwhy/equality';
import { expect, test } from 'vitest';
import {
  any,
  anything,
  arrayContaining,
  arrayOf,
  closeTo,
  not,
  objectContaining,
  stringContaining,
  stringMatching,
} from './index.ts';

test.each([
  [any(Number), 1, '1'],
  [any(Error), new RangeError(), {}],
  [anything(), 0, null],
  [closeTo(0.3), 0.304, 0.306],
  [closeTo(0.3, 5), 0.1 + 0.2, 0.301],
  [stringContaining('ea'), 'tea', 'milk'],
  [stringMatching(/^t/), 'tea', 'latte'],
  [arrayContaining([2, any(String)]), ['a', 1, 2], [2]],
  [arrayOf(any(Number)), [1, 2], [1, '2']],
  [objectContaining({ id: 1 }), { id: 1, name: 'Ada' }, { id: 2 }],
  [not.closeTo(1), 2, 1],
  [not.stringContaining('ea'), 5, 'tea'],
  [not.stringMatching('^t'), 'milk', 'tea'],
  [not.arrayContaining([2]), [1], [1, 2]],
  [not.arrayOf(1), [1, 2], [1]],
  [not.objectContaining({ id: 1 }), { id: 2 }, { id: 1 }],
])("%s tells its values apart, in our engine and in Vitest's", (matcher, good, bad) => {
  expect([equals([good], [matcher]), equals([bad], [matcher])]).toEqual([true, false]);
  expect([good]).toEqual([matcher]);
  expect([bad]).not.toEqual([matcher]);
});

test("Vitest's matchers work in our engine", () => {
  const matcher = expect.objectContaining({ tags: new Set(['a']), id: expect.any(Number) });
  expect(equals({ id: 1, tags: new Set(['a']) }, matcher)).toBe(true);
  expect(equals({ id: 1, tags: new Set(['b']) }, matcher)).toBe(false);
});

test.each([/T/g, /T/y])('%s keeps no place between uses', (pattern) => {
  const ticket = stringMatching(pattern);
  expect(equals(['T-1', 'T-2', 'T-3'], [ticket, ticket, ticket])).toBe(true);
});

test('containing-matchers nest to any depth', () => {
  const nest = (wrap, core) => Array.from({ length: 10_000 }).reduce(wrap, core);
  const pattern = nest((inner) => objectContaining({ list: arrayContaining([inner]) }), 1);
  const value = (end) => nest((inner) => ({ list: [0, inner], extra: true }), end);
  expect([equals(value(1), pattern), equals(value(2), pattern)]).toEqual([true, false]);
});

test.each([
  [() => any(undefined), 'any() expects to be passed a constructor function'],
  [() => closeTo('1'), 'Expected is not a Number'],
  [() => stringContaining(1), 'Expected is not a string'],
  [() => stringMatching(1), 'Expected is not a String or a RegExp'],
  [
    () => equals([], arrayContaining('a')),
    "You must provide an array to ArrayContaining, not 'string'.",
  ],
  [
    () => equals({}, objectContaining(1)),
    "You must provide an object to ObjectContaining, not 'number'.",
  ],
])('a wrong argument is refused: %s', (use, message) => {
  expect(use).toThrow(message);
});
