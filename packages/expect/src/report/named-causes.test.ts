import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect as check, test } from 'vitest';
import { failureOf } from '../../test/failure-of.ts';
import { expect } from '../index.ts';

const word = fc.constantFrom('tea', 'milk', 'Jam', 'rye', '10', '9');
const leaf = fc.oneof(word, fc.integer({ min: 1, max: 30 }));
const record = fc.record(
  { itemId: fc.nat(50), name: word, unitPrice: leaf, note: leaf },
  { noNullPrototype: true },
);
const list = (item) => fc.array(item, { minLength: 2, maxLength: 9 });
const values = fc.oneof(record, list(leaf), list(record));

const swap = (value, one, other) =>
  Object.assign(structuredClone(value), { [one]: value[other], [other]: value[one] });
const keyAt = (value, choice) => Object.keys(value)[choice % Object.keys(value).length];
const mapDeep = (value, change, rename = (key) => key) => {
  if (Array.isArray(value)) return value.map((item) => mapDeep(item, change, rename));
  if (typeof value !== 'object') return change(value);
  const entries = Object.entries(value);
  return Object.fromEntries(
    entries.map(([key, part]) => [rename(key), mapDeep(part, change, rename)]),
  );
};
const onLists = (slip) => (value, choice) => (Array.isArray(value) ? slip(value, choice) : value);
const same = (value) => value;

const SLIPS = [
  onLists((items) => items.toReversed()),
  onLists((items) => items.toSorted((a, b) => ((a.name ?? a) < (b.name ?? b) ? -1 : 1))),
  onLists((items) => [...items.slice(1), items[0]]),
  (value, choice) => swap(value, keyAt(value, 0), keyAt(value, choice)),
  (value) => ({ data: value }),
  (value, choice) => value[keyAt(value, choice)],
  (value) => JSON.stringify(value),
  (value) => mapDeep(value, String),
  (value) => mapDeep(value, same, (key) => key.replace(/[A-Z]/g, (big) => `_${big.toLowerCase()}`)),
];

const withFault = (value, choice) => {
  if (typeof value !== 'object') return 'the fault';
  const key = keyAt(value, choice);
  return Object.assign(structuredClone(value), { [key]: withFault(value[key], choice >> 3) });
};

const at = (value, path) => path.match(/\w+/g).reduce((owner, key) => owner[key], value);
const spelling = (key) => key.toLowerCase().replaceAll('_', '');
const unordered = (items) => items.map((item) => JSON.stringify(item)).sort();

// Each reads a cause from the message, and undoes it on both values.
const UNDOINGS = {
  reversed: [
    /^(?:Nearly t|T)he same \d+ items, in reverse order/,
    (got, want) => [got.toReversed(), want],
  ],
  swapped: [
    /^The same .* \[(\d+)\] and \[(\d+)\] are swapped/,
    (got, want, a, b) => [swap(got, a, b), want],
  ],
  fields: [
    /^The values of "(\w+)" and "(\w+)" are swapped/,
    (got, want, a, b) => [swap(got, a, b), want],
  ],
  order: [
    /^The same \d+ items, in another order/,
    (got, want) => [unordered(got), unordered(want)],
  ],
  wrapped: [
    /^.*the expected \w+ is inside the received one, at (.+)\./i,
    (got, want, path) => [at(got, path), want],
  ],
  unwrapped: [
    /^.*the received \w+ is inside the expected one, at (.+)\./i,
    (got, want, path) => [got, at(want, path)],
  ],
  json: [/^(?:Nearly t|T)he same value, but as JSON text/, (got, want) => [JSON.parse(got), want]],
  strings: [
    /^The right values were received as strings\./,
    (...both) => both.map((side) => mapDeep(side, String)),
  ],
  keys: [
    /^Keys are spelt in another case\./,
    (...both) => both.map((side) => mapDeep(side, same, spelling)),
  ],
};

const countDifferences = (got, want) => {
  if (isDeepStrictEqual(got, want)) return 0;
  if (typeof got !== 'object' || typeof want !== 'object') return 1;
  const keys = [...new Set([...Object.keys(got), ...Object.keys(want)])];
  return keys.reduce((sum, key) => sum + countDifferences(got[key], want[key]), 0);
};

test('undoing a cause that is named leaves just the differences that the message lists', async () => {
  const named = new Set();
  const property = fc.asyncProperty(
    values,
    fc.constantFrom(...SLIPS),
    fc.nat(),
    fc.boolean(),
    async (expected, slip, choice, hasFault) => {
      const received = slip(hasFault ? withFault(expected, choice) : expected, choice);
      fc.pre(!isDeepStrictEqual(received, expected));
      const error = await failureOf(() => expect(received).toEqual(expected));
      const body = error
        .getErrorMessage()
        .toString()
        .replace(/^.*\n\n/, '');
      for (const [name, [pattern, undo]] of Object.entries(UNDOINGS)) {
        const [cause, ...parts] = pattern.exec(body) ?? [];
        if (cause === undefined) continue;
        named.add(name);
        const left = Number(/That leaves (\d+) difference/.exec(body)?.[1] ?? 0);
        check(countDifferences(...undo(received, expected, ...parts)), body).toBe(left);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1500 });
  check([...named].sort()).toEqual(Object.keys(UNDOINGS).sort());
});

test('a guess is not put to a matcher of the user', async () => {
  const asked = [];
  const spy = (wanted) => ({
    asymmetricMatch: (value) => asked.push(value) && value === wanted,
  });
  await failureOf(() => expect({ data: { id: 1 }, id: '1' }).toEqual({ id: spy(1) }));
  check(new Set(asked)).toEqual(new Set(['1']));
});
