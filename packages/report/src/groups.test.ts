import type { Failed } from '@tellwhy/journal';
import { expect, test } from 'vitest';
import { groupsOf } from './groups.ts';
import { listFailures } from './listed.ts';
import { printGroups } from './print-groups.ts';
import { summaryOf } from './summary.ts';
import { textOfBlocks } from './text.ts';

let count = 0;
const at = (line: number) => ({ path: '/shop/a.test.js', line, column: 1 });
const failed = (line: number, more: Partial<Failed>): Failed => ({
  type: 'failed',
  file: '/shop/a.test.js',
  test: `test ${++count}`,
  testId: String(count),
  message: 'It failed.',
  places: [at(line)],
  ...more,
});
const differs = (line: number, ...changes: [string, unknown, unknown, string?][]) =>
  failed(line, {
    differences: changes.map(([path, expected, received, cause]) => ({
      path,
      expected: String(expected),
      received: String(received),
      cause,
    })),
  });
const threw = (line: number, text: string, from: number) =>
  failed(line, { error: { text, place: at(from) }, places: [at(from), at(line)] });
const times = (length: number, make: (index: number) => Failed) =>
  Array.from({ length }, (_, index) => make(index + 1));
const grouped = (...failures: (Failed | Failed[])[]) => groupsOf(listFailures(failures.flat()));
const sizes = (...failures: (Failed | Failed[])[]) => grouped(...failures).map((it) => it.length);

test('one change at one path is one group, at any line and any index', () => {
  const all = times(30, (n) => differs(n, [`items[${n}].currency`, '"EUR"', '"eur"']));
  expect(grouped(all).map(summaryOf)).toEqual(['items[*].currency: "EUR" → "eur"']);
});

test.each([
  ['one more difference', differs(1, ['code', '"EUR"', '"eur"', 'letter-case'], ['cents', 90, 9])],
  ['another value', differs(1, ['code', '"EUR"', '"USD"'])],
  ['another value with the same cause', differs(1, ['code', '"EUR"', '"Eur"', 'letter-case'])],
  ['another path', differs(1, ['unit', '"EUR"', '"eur"', 'letter-case'])],
  [
    'a difference that was not listed',
    { ...differs(1, ['code', '"EUR"', '"eur"', 'letter-case']), otherDifferences: 'x1' },
  ],
])('a failure with %s stays apart', (_, odd) => {
  const most = times(29, () => differs(1, ['code', '"EUR"', '"eur"', 'letter-case']));
  expect(sizes(odd, most)).toEqual([29, 1]);
});

test('one slip is one group, although each test has other values', () => {
  const renamed = times(12, (n) =>
    differs(n, ['name', `"${n}"`, '(absent)'], ['title', '(absent)', `"${n}"`]),
  );
  const asText = times(9, (n) => differs(n, ['price', n, `"${n}"`, 'as-string']));
  expect(grouped(asText, renamed).map(summaryOf)).toEqual([
    'name is missing, title is not expected',
    'price differs: as-string',
  ]);
});

test('the rows of a table are one group', () => {
  expect(sizes(times(8, (n) => differs(4, ['', 10 * n, n * n + 3])))).toEqual([8]);
});

test.each([
  ['by another amount', (n: number) => n + 101, 900],
  ['by another factor', (n: number) => 2 * (n + 100), 7],
  ['to another value', () => 0, 33],
  ['to another type', (n: number) => n * n, 'NaN'],
])('a row that is off %s stands out', (_, received, odd) => {
  const rows = times(29, (n) => differs(4, ['', n + 100, received(n)]));
  expect(sizes(rows, differs(4, ['', 50, odd]))).toEqual([29, 1]);
});

test('two large groups at one assertion are two mistakes', () => {
  const [one, other] = [differs(4, ['tax', 19, 7]), differs(4, ['tax', 21, 0])];
  expect(
    sizes(
      times(15, () => one),
      times(15, () => other),
    ),
  ).toEqual([15, 15]);
});

test('a false in two unrelated assertions is two groups, and a 500 is one', () => {
  const elsewhere = (failure: Failed) => ({
    ...failure,
    file: '/b.js',
    places: [{ ...at(1), path: '/b.js' }],
  });
  const falsy = differs(1, ['', true, false]);
  expect(sizes(falsy, elsewhere(falsy))).toEqual([1, 1]);
  const status = differs(1, ['', 201, 500]);
  expect(sizes(status, elsewhere(status))).toEqual([2]);
});

test('errors are grouped by the line that threw them', () => {
  expect(
    sizes(
      times(5, (n) => threw(n, "TypeError: no 'price'", 100)),
      threw(9, "TypeError: no 'name'", 100),
      times(2, (n) => threw(n, "TypeError: no 'price'", 200)),
      times(3, (n) => threw(n, `Error: no product ${n}`, 300)),
    ),
  ).toEqual([5, 3, 2, 1]);
});

test('thirty failures with one cause take at most 40 lines, however long their messages are', () => {
  const message = Array.from({ length: 500 }, (_, n) => `line ${n}`).join('\n');
  const all = times(30, (n) => ({ ...threw(n, 'Error: no stock', 100), message }));
  const text = textOfBlocks(printGroups(grouped(all)));
  expect(text.split('\n').length).toBeLessThanOrEqual(40);
  expect(text).toMatch(/line 0\n.*\d+ lines left out.*line 499\n.*26 more failures/s);
});

test('one caught error joins different assertions, unless passing tests throw it as often', () => {
  const events = [
    { kind: 'caught', text: 'caught Error: no stock', place: at(100), isNotable: true } as const,
  ];
  const all = [
    { ...differs(1, ['', 200, 500]), events },
    { ...differs(2, ['total', 5, 0]), events },
    { ...differs(2, ['total', 5, 0]), events },
    { ...differs(3, ['total', 5, 99]), events },
    threw(4, 'Error: no stock', 100),
  ];
  const sizesAfter = (passing: number) =>
    groupsOf(listFailures(all, Array(passing).fill(at(100)))).map(({ length }) => length);
  expect([sizesAfter(3), sizesAfter(4)]).toEqual([
    [4, 1],
    [2, 1, 1, 1],
  ]);
});

test('a heading shows where two long values part', () => {
  const url = (query: string) => `"https://shop.example/teas/green/sencha/organic?${query}"`;
  expect(grouped(differs(1, ['href', url('a=1'), url('a=2')])).map(summaryOf)).toEqual([
    'href: …organic?a=1" → …organic?a=2"',
  ]);
});
