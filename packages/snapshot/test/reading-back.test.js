import { Comparison, STRICT_EQUAL } from '@tellwhy/equality';
import { BRIEF, changesOfSnapshot, reportOnSnapshot, textOf } from '@tellwhy/print';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { prettyFormat } from '../src/libraries.ts';
import { serialize } from '../src/text/serialize.ts';

const FORMATS = {
  "Jest's format": serialize,
  "Jest 28's format": (value) => prettyFormat.format(value, { escapeRegex: true }),
  'an indent of 4': (value) => prettyFormat.format(value, { indent: 4, escapeString: false }),
};

const message = (before, after, write = serialize) =>
  textOf(reportOnSnapshot(write(before), write(after), BRIEF).tokens);
const isByLine = (text) => text.startsWith('- snapshot, + received');

class Order {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const pieces = fc.constantFrom('a', '1', ' ', '  ', '\n', ',', ': ', '{', '}', ']', '\\', '"a"');
const texts = fc.array(pieces, { maxLength: 6 }).map((parts) => parts.join(''));
const valuesWith = (strings) =>
  fc.letrec((tie) => {
    const record = fc
      .dictionary(fc.constantFrom('a', 'b', 'c d', '7'), tie('value'), { maxKeys: 3 })
      .map((fields) =>
        Object.fromEntries(Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1))),
      );
    return {
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(strings, fc.double(), fc.bigInt(), fc.constantFrom(null, undefined, true)),
        fc.nat().map((time) => new Date(time)),
        fc.array(tie('value'), { maxLength: 3 }),
        record,
        record.map((fields) => new Order(fields)),
        record.map((fields) => new Map(Object.entries(fields))),
        tie('value').map((member) => new Set([member])),
      ),
    };
  }).value;

describe.each(Object.entries(FORMATS))('in %s', (_, write) => {
  test('two texts differ where the values differ, or else are told by line', () => {
    let [all, byPath] = [0, 0];
    fc.assert(
      fc.property(valuesWith(texts), valuesWith(texts), valuesWith(texts), (same, one, other) => {
        const [before, after] = [one, other].map((part) => ({ list: [same, { part }], same }));
        fc.pre(write(before) !== write(after));
        const { tokens, differences } = reportOnSnapshot(write(before), write(after), BRIEF);
        all++;
        if (isByLine(textOf(tokens))) return;
        byPath++;
        // A string that may have escapes is kept as it is spelled, so it cannot be compared here.
        if (/\\["\\]/.test(write([before, after]))) return;
        const { found } = new Comparison(after, before, STRICT_EQUAL).differences();
        const sides = (list) => list.map(({ expected, received }) => write([expected, received]));
        expect(sides(differences)).toEqual(sides(found.map(({ place }) => place)));
      }),
      { numRuns: 250 },
    );
    expect(byPath / all).toBeGreaterThan(0.6);
  });
});

test('a slip in every row is told once, and the odd one has its path', () => {
  const rows = (isNew) =>
    Array.from({ length: 30 }, (_, id) => ({
      id,
      price: isNew ? String(id) : id,
      stock: isNew && id === 17 ? 9041 : 5,
    }));
  expect(message(rows(false), rows(true))).toMatchInlineSnapshot(`
    "31 differences (- expected, + received)

    [*].price  in all 30 items: the same number, but as a string
    - 0,   1,   2,   3,   4,   5,   6,   7,   8,   9,   10,   11,   12,   13,   14,   15,   …
    + "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", …

    [17].stock  in { id: 17, price: "17", … }
    - 5
    + 9041"
  `);
});

test('what only a snapshot can spell is shown as it is spelled', () => {
  const before = { error: new Error('no'), id: expect.any(Number), run() {}, token: 'abc' };
  const after = { ...before, error: new TypeError('no'), id: 7 };
  expect(message(before, after)).toMatchInlineSnapshot(`
    "2 differences (- expected, + received)

    error
    - [Error: no]
    + [TypeError: no]

    id
    - Any<Number>
    + 7

    Received: { error: [TypeError: no], id: 7, run: [Function], token: *** }"
  `);
});

test.each([
  ['JSON in a string', { body: '{\n  "a": "b",\n  "c": "d"\n}', n: 1 }, { n: 2 }],
  ['a message of several lines', [new Error('a,\n  b'), 1], [1]],
  ['a Set in another order', [new Set([1, 2]), 1], [new Set([2, 1]), 2]],
  [
    'a Map in another order',
    [new Map(Object.entries({ a: 1, b: 2 })), 1],
    [new Map(Object.entries({ b: 2, a: 1 })), 2],
  ],
  ['a field that is named constructor', { constructor: { a: 1 } }, { constructor: { a: 2 } }],
])('%s is told by line', (_, before, after) => {
  expect(message(before, after)).toSatisfy(isByLine);
});

test.each([
  ['another format', 'Object {\n  "a": 1,\n}', '{\n  "a": 2,\n}'],
  ['keys in another order', '{\n  "a": 1,\n  "b": 1,\n}', '{\n  "b": 1,\n  "a": 2,\n}'],
  ['markup', '<p>\n  a\n</p>', '<p>\n  b\n</p>'],
  ['text after the value', '[\n  1,\n] a', '[\n  2,\n] b'],
  ['a list that is cut short', '[\n  1,\n  …\n]', '[\n  2,\n  …\n]'],
])('%s is told by line', (_, before, after) => {
  expect(message(before, after, String)).toSatisfy(isByLine);
});

test("Bun's gaps around a text, a Map and a Set are read", () => {
  const text = (n) =>
    `{\n  "m": \nMap {\n    "k" => ${n},\n  }\n,\n  "s":   Set {},\n  "t": \n"a\nb"\n,\n}`;
  expect(message(1, 2, text)).toContain('m.get("k")\n- 1\n+ 2');
});

describe('the changes of two snapshots', () => {
  const keys = (before, after, write = serialize) =>
    [...changesOfSnapshot(write(before), write(after)).keys()].sort();

  test('are the same at any index, and in markup at any depth', () => {
    expect(keys([{ a: 1 }], [{ a: 2 }])).toEqual(keys([0, { a: 1, b: 0 }], [0, { a: 2, b: 0 }]));
    expect(keys('<p\n  id="a"\n/>', '<p\n  id="b"\n/>', String)).toEqual(
      keys('<i>\n    id="a"\n</i>', '<i>\n    id="b"\n</i>', String),
    );
  });

  test('differ by what a message would cut, mask or leave out', () => {
    const long = 'x'.repeat(5000);
    expect(keys({ a: '' }, { a: `${long}1` })).not.toEqual(keys({ a: '' }, { a: `${long}2` }));
    expect(keys({}, { a: { token: 'x' } })).not.toEqual(keys({}, { a: { token: 'y' } }));
    const rows = (last, rest) => [...Array(11_000).fill(rest), last].map((a) => ({ a }));
    expect(keys(rows(1, 1), rows(2, 2))).not.toEqual(keys(rows(1, 1), rows(3, 2)));
  });

  test('are never none, and tell two results of one snapshot apart', () => {
    const value = valuesWith(texts);
    fc.assert(
      fc.property(value, value, value, (stored, one, other) => {
        const all = [stored, one, other].map((part) => ({
          part: serialize(part).replace(/\n/g, ''),
        }));
        fc.pre(new Set(all.map(serialize)).size === 3);
        expect(keys(stored, one)).not.toEqual([]);
        expect(keys(all[0], all[1])).not.toEqual(keys(all[0], all[2]));
      }),
    );
  });
});
