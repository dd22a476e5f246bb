import { expect, test } from 'vitest';
import { printValue } from './index.ts';

class Price {
  cents = 5;
}

const cycle = { list: [] };
cycle.list.push(cycle);

test.each([
  [
    [-0, 1n, Symbol('s'), undefined, 'a"\n\u00a0'],
    '[-0, 1n, Symbol(s), undefined, "a\\"\\n\\u00a0"]',
  ],
  [{ a: 1, 'b-c': 2, [Symbol('s')]: 3 }, '{ a: 1, "b-c": 2, [Symbol(s)]: 3 }'],
  [new Price(), 'Price { cents: 5 }'],
  [Object.create(null), '[no prototype] {}'],
  [Object.assign(new Array(1), { next: 1 }), '[<hole>, next: 1]'],
  [new Map([[{ a: 1 }, new Set([2])]]), 'Map { { a: 1 } => Set { 2 } }'],
  [[new Date(0), new Date(Number.NaN), /a/g], '[1970-01-01T00:00:00.000Z, Invalid Date, /a/g]'],
  [[Object(1), new URL('x:a'), Buffer.from([1])], '[Number(1), URL("x:a"), Buffer [1]]'],
  [[Price, Math.max], '[[class Price], [Function max]]'],
  [new TypeError('no', { cause: 1 }), '[TypeError: no] { cause: 1 }'],
  [expect.objectContaining({ a: expect.any(Number) }), 'ObjectContaining { a: Any<Number> }'],
  [cycle, '{ list: [[Circular]] }'],
  [
    Object.defineProperty({}, 'a', { enumerable: true, get: () => expect.unreachable() }),
    '{ a: [getter throws] }',
  ],
])('%# prints as code would spell it', (value, text) => {
  expect(printValue(value).toString()).toBe(text);
});

test('a value that is too wide gets a line for each part', () => {
  expect(printValue({ title: 'x'.repeat(70), tags: ['a', 'b'] }).toString()).toBe(
    `{\n  title: "${'x'.repeat(70)}",\n  tags: ["a", "b"],\n}`,
  );
});

test('a large value is cut short, and says by how much', () => {
  const list = Array.from({ length: 1000 }, (_, index) => index);
  expect(printValue(list).toString()).toContain('… 980 more items');
  expect(printValue(list, { expand: true }).toString()).toContain('999');
  expect(printValue('x'.repeat(5000)).toString()).toContain('…" (3,800 more characters)');
});

test('an iterator is not used up', () => {
  const iterator = [1].values();
  printValue(iterator);
  expect([...iterator]).toEqual([1]);
});
