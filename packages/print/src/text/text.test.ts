import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween } from './changes.ts';
import { compareJson } from './json-differences.ts';
import { nearestStretch } from './nearest.ts';
import { progressOf } from './pattern-progress.ts';
import { termsOf } from './pattern-terms.ts';

const words = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: 'max' });

test('the changes turn one text into the other, and cut no character in two', () => {
  const text = words('a', 'tea ', '😀', '😁', '🨀', '\n');
  fc.assert(
    fc.property(text, text, fc.constantFrom(1, 60), (first, second, times) => {
      const [a, b] = [first.repeat(times), second.repeat(times)];
      let [built, at] = ['', 0];
      for (const { aStart, aEnd, bStart, bEnd } of changesBetween(a, b)) {
        expect(`${a.slice(aStart, aEnd)}|${b.slice(bStart, bEnd)}`).not.toMatch(/\p{Cs}/u);
        built += a.slice(at, aStart) + b.slice(bStart, bEnd);
        at = aEnd;
      }
      expect(built + a.slice(at)).toBe(b);
    }),
    { seed: 1 },
  );
});

test('as many terms match as the engine itself finds', () => {
  const atom = fc.constantFrom(
    'a',
    'b',
    '.',
    '[ab]',
    '\\d',
    '\\x61',
    '(a|b1)',
    '(?:a*b?)',
    '(?<n>1+)',
    '😀',
  );
  const term = fc.oneof(
    fc
      .tuple(atom, fc.constantFrom('', '', '', '*', '+?', '?', '{2}', '{1,2}'))
      .map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b'),
  );
  const pattern = fc
    .array(term, { minLength: 1, maxLength: 6 })
    .map((parts) => parts.map((part, index) => part.replace('<n>', `<n${index}>`)).join(''));
  const flags = fc.constantFrom('', 'i', 'm', 'u', 'y', 'gs');
  fc.assert(
    fc.property(words('a', 'b', 'A', '1', '\n', '😀'), pattern, flags, (text, source, flags) => {
      const [terms] = termsOf(source, flags === 'u');
      const matching = terms.filter(({ end }) =>
        new RegExp(source.slice(0, end), flags).test(text),
      );
      expect(progressOf(text, terms, flags).terms).toBe(matching.length);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a pattern whose start backtracks without end is followed all the same', () => {
  const [terms] = termsOf('^(a+)+b.{200}', false);
  expect(progressOf('a'.repeat(80), terms, '')).toEqual({ terms: 2, span: { start: 0, end: 80 } });
});

test('one wrong letter is found wherever it is in a long text', () => {
  const text = Array.from({ length: 20_000 }, (_, n) => `row ${n} of the ledger;`).join(' ');
  fc.assert(
    fc.property(
      fc.integer({ min: 10_000, max: 19_999 }),
      fc.integer({ min: 10, max: 22 }),
      (n, at) => {
        const row = `row ${n} of the ledger;`;
        const { start, end } = nearestStretch(text, `${row.slice(0, at)}#${row.slice(at + 1)}`);
        expect(text.slice(start, end)).toBe(row);
      },
    ),
    { seed: 1, numRuns: 15 },
  );
});

test.each([
  ['{"a":"x y"}', '{ "a": "x y" }', 'layout'],
  ['{"a":1,"b":{"c":2,"d":3}}', '{"b":{"d":3,"c":2},"a":1}', 'order'],
  ['{"a":1,"b":2}', '{ "b": 2, "a": 1 }', 'order and layout'],
  ['["x y"]', '["xy"]', [{ path: [0], expected: '"x y"', received: '"xy"' }]],
  ['["é"]', '["\\u00e9"]', [{ path: [0], expected: '"é"', received: '"\\u00e9"' }]],
  ['[1,2,3]', '[1,3]', [{ path: [1], expected: '2', received: undefined }]],
  ['{"a":1}', '{"\\u0061":1}', undefined],
  ['{"a":1,"\\u0061":2}', '{"\\u0061":2,"a":1}', undefined],
  ['{"a":1}', '{"a":1', undefined],
  ['{}', '[]', undefined],
])('as JSON, %s against %s', (expected, received, verdict) => {
  expect(compareJson(expected, received)).toEqual(verdict);
});
