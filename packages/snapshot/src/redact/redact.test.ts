import { Comparison, STRICT_EQUAL, stepsTo } from '@tellwhy/equality';
import { spellPath } from '@tellwhy/print';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialize } from '../text/serialize.ts';
import { redact } from './redact.ts';

class Order {
  constructor(fields: object) {
    Object.assign(this, fields);
  }
}

test('the places are replaced in a copy, which keeps its classes', () => {
  const orderOf = (id: unknown, at: unknown): Order =>
    Object.freeze(new Order({ at, items: [{ id, note: { at } }, { id }] }));
  const order = orderOf('a9', new Date(0));
  expect(redact(order, { 'items[*].id': '[id]', '**.at': '[date]' })).toStrictEqual(
    orderOf('[id]', '[date]'),
  );
  expect(order).toStrictEqual(orderOf('a9', new Date(0)));
});

test('a function is given what is there', () => {
  expect(redact([{ id: 'a' }, { id: 'bc' }], { '[1].id': (id) => id.length })).toEqual([
    { id: 'a' },
    { id: 2 },
  ]);
});

test('the path that a failure spells is the one that is replaced', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('*', '**', 'a.b', '__proto__', 'get', '0'));
  const wrappers = fc.array(
    fc.oneof(
      key.map((name) => (inner: unknown) => ({ other: 1, [name]: inner })),
      fc.oneof(key, fc.nat()).map((name) => (inner: unknown) => new Map([[name, inner]])),
      fc.constant((inner: unknown) => [1, inner]),
    ),
    { minLength: 1, maxLength: 4 },
  );
  fc.assert(
    fc.property(wrappers, (all) => {
      const [before, after] = ['old', 'new'].map((leaf) =>
        all.reduce<unknown>((inner, wrap) => wrap(inner), leaf),
      );
      const [{ place }] = new Comparison(before, after, STRICT_EQUAL).differences().found;
      const path = spellPath(stepsTo(place));
      expect(serialize(redact(before, { [path]: 'new' }))).toBe(serialize(after));
    }),
  );
});

test.each([
  ['[...tags][1].id', 0, 'x'],
  ['[...tags][*].id', 'x', 'x'],
  ['*[*].id', 'x', 'x'],
])('%s reaches into a Set', (path, ...ids) => {
  const tagged = (list: unknown[]): object => ({ tags: new Set(list.map((id) => ({ id }))) });
  expect(serialize(redact(tagged([0, 1]), { [path]: 'x' }))).toBe(serialize(tagged(ids)));
});

test('all else is written as before', () => {
  class Price {
    readonly #cents = 5;
    toJSON(): object {
      return { cents: this.#cents, id: 'old' };
    }
  }
  const shared = { n: 1 };
  const value = {
    id: 'old',
    // biome-ignore lint/suspicious/noSparseArray: the hole has to stay.
    list: [shared, , shared, new Error('no'), /a/g, Buffer.from('a'), expect.any(Number)],
    bare: Object.assign(Object.create(null), { id: 'old', [Symbol('s')]: 1 }),
    price: new Price(),
    child: { parent: {} },
    get late(): number {
      return 1;
    },
  };
  value.child.parent = value;
  expect(serialize(redact(value, { '**.id': 'new' }))).toBe(
    serialize(value).replaceAll('"old"', '"new"'),
  );
});

test('an object that is in two places is replaced only at the path', () => {
  const user = { id: 1 };
  expect(redact({ a: user, b: user }, { 'a.id': 0 })).toEqual({ a: { id: 0 }, b: { id: 1 } });
});

test.each([
  ['itmes[*].id', 'redact() found nothing at itmes[*].id. The nearest path is items[*].id.'],
  ['items[3].id', 'The nearest path is items[0].id.'],
  ['**.created', 'The nearest path is **.createdAt.'],
  ['items[*.id', 'redact() cannot read the path "items[*.id".'],
  ['', 'redact() cannot read the path "".'],
])('the path %j is refused', (path, message) => {
  const value = { items: [{ id: 1, createdAt: 2 }] };
  expect(() => redact(value, { 'items[0].id': 0, [path]: 0 })).toThrow(message);
});
