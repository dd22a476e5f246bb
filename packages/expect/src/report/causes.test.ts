import { runInNewContext } from 'node:vm';
import { fn, rememberArguments } from '@tellwhy/mock';
import { expect as check, describe, test } from 'vitest';
import { failureOf } from '../../test/failure-of.ts';
import { expect } from '../index.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const messageOf = async (assertion) => (await failureOf(assertion)).getErrorMessage().toString();
const holdsMessages = (failures) =>
  test.each(Object.entries(failures))('%s', async (_, assertion) => {
    check(await messageOf(assertion)).toMatchSnapshot();
  });

const order = () => ({ id: 7, buyer: 'Ada', total: 12.5, paid: true, lines: ['tea', 'milk'] });
const tea = (id) => ({ id, name: `Tea ${(id * 7) % 40}`, price: 2 * id, stock: 5 });
const teas = (count) => times(count, tea);
const calledWith = (...calls) => {
  const mock = fn();
  for (const call of calls) mock(...call);
  return mock;
};

describe('one cause', () => {
  holdsMessages({
    reversed: () => expect(['e', 'd', 'c', 'b', 'a']).toEqual(['a', 'b', 'c', 'd', 'e']),
    'reversed records, inside': () =>
      expect({ page: 1, teas: teas(12).reverse() }).toEqual({ page: 1, teas: teas(12) }),
    'reversed, and one wrong': () =>
      expect(
        teas(9)
          .with(2, { ...tea(2), stock: 0 })
          .reverse(),
      ).toEqual(teas(9)),
    'sorted by another key': () =>
      expect(teas(8).sort((a, b) => (a.name < b.name ? -1 : 1))).toEqual(teas(8)),
    'numbers sorted as text': () => expect([1, 10, 2, 20, 3]).toEqual([1, 2, 3, 10, 20]),
    'two items swapped': () => expect(teas(30).with(3, tea(20)).with(20, tea(3))).toEqual(teas(30)),
    shuffled: () => expect(['c', 'a', 'd', 'b']).toEqual(['d', 'c', 'b', 'a']),
    'two fields swapped': () =>
      expect({ id: 1, from: 'Riga', to: 'Turku' }).toEqual({ id: 1, from: 'Turku', to: 'Riga' }),
    'arguments swapped': () => expect(calledWith(['Riga', 3])).toHaveBeenCalledWith(3, 'Riga'),
    'arguments swapped in one of several calls': () =>
      expect(calledWith([4, 'Oslo'], ['Riga', 3])).toHaveBeenCalledWith(3, 'Riga'),
    wrapped: () => expect({ data: order() }).toEqual(order()),
    'wrapped, and one wrong': () => expect({ data: { ...order(), total: 13 } }).toEqual(order()),
    unwrapped: () => expect(order()).toEqual([order()]),
    'keys in another case': () =>
      expect({ user_id: 1, first_name: 'Ada', age: 3 }).toEqual({
        userId: 1,
        firstName: 'Ada',
        age: 3,
      }),
    'a number as a string': () => expect('7').toBe(7),
    'a date as a string': () =>
      expect({ at: new Date(0).toISOString(), n: '1' }).toEqual({ at: new Date(0), n: 1 }),
    'JSON text': () => expect(JSON.stringify(order())).toEqual(order()),
    'a text that lost its start': () => expect('est').toBe('test'),
    'markup that lacks a character': () =>
      expect('<input type="text">').toBe('<input type="text"/>'),
    'words swapped': () => expect('x BETWEEN 12 AND 1').toBe('x BETWEEN 1 AND 12'),
    'an item twice': () => expect(['run', 'after', 'after']).toEqual(['run', 'after']),
    'records whose keys are in another order': () =>
      expect({
        n: 2,
        rows: [
          { v: 'b', id: 2 },
          { v: 'a', id: 1 },
        ],
      }).toEqual({
        n: 2,
        rows: [
          { id: 1, v: 'a' },
          { id: 2, v: 'b' },
        ],
      }),
    'another realm': () =>
      expect(runInNewContext('new RangeError("too deep")')).toBeInstanceOf(Error),
    'another realm, in a matcher': () =>
      expect({ at: runInNewContext('new Date(0)') }).toEqual({ at: expect.any(Date) }),
    'another realm, strictly': () =>
      expect(runInNewContext('new (class Price {})')).toStrictEqual(new (class Price {})()),
    'one object in two calls': () => {
      const letter = { state: 'draft' };
      const store = calledWith([letter], [letter]);
      letter.state = 'sent';
      expect(store).toHaveBeenNthCalledWith(1, { state: 'draft' });
    },
    'an argument that was changed after the call': () => {
      const letter = { state: 'draft' };
      rememberArguments(true);
      const store = calledWith([letter]);
      rememberArguments(false);
      letter.state = 'sent';
      expect(store).toHaveBeenCalledWith({ state: 'draft' });
    },
    'a DOM node that only looks like another': () => {
      const node = () => ({
        nodeType: 1,
        nodeName: 'LI',
        outerHTML: '<li></li>',
        isEqualNode: () => true,
      });
      expect(calledWith([node()])).not.toHaveBeenCalledWith(node());
    },
  });
});

describe('differences that are alike', () => {
  holdsMessages({
    'do not push out another': () =>
      expect(
        teas(900).map((one) => ({
          ...one,
          price: `${one.price}`,
          stock: one.id === 828 ? 9041 : 5,
        })),
      ).toEqual(teas(900)),
    'a key that all lack': () =>
      expect(times(17, (bay) => ({ bay }))).toEqual(times(17, (bay) => ({ bay, heated: false }))),
    'in some items': () =>
      expect(
        teas(40).map((one) => ({ ...one, price: one.price + Number(one.id % 3 === 0) })),
      ).toEqual(teas(40)),
    'with long values': () =>
      expect(times(7, (id) => ({ id, bio: `${'Likes long walks. '.repeat(3)}${id}` }))).toEqual(
        times(7, (id) => ({ id, bio: `${'Likes short walks. '.repeat(3)}${id}` })),
      ),
  });
});

describe('context', () => {
  holdsMessages({
    'what came in place of a pattern': () =>
      expect({ error: 'mail is taken' }).toMatchObject({ id: expect.any(Number) }),
    'a small value is whole, with its secrets masked': () =>
      expect({ ...order(), token: 'abc123' }).toMatchObject({ total: 13 }),
    'the small part of a large value': () =>
      expect({ teas: teas(40), meta: { page: 2, of: 9 } }).toMatchObject({ meta: { page: 1 } }),
    'a large value that lacks a key': () =>
      expect({ items: teas(40), total: 40 }).toMatchObject({ total: 40, teas: [] }),
    'undefined for a large value': () => expect(undefined).toEqual({ teas: teas(3) }),
    'an empty list': () => expect([]).toEqual(teas(2)),
    'errors of two classes': () =>
      expect(new TypeError('bad pass')).toEqual(new RangeError('old pass')),
    'a short list of many items': () => expect(times(40, (n) => n)).toHaveLength(3),
    'no call is near': () =>
      expect(calledWith(['boot', { ms: 4 }], ['halt', { code: 1 }])).toHaveBeenCalledWith('saved', {
        bytes: 90,
      }),
    'the shape of a call counts': () =>
      expect(calledWith([1], [{ price: ['x'] }])).toHaveBeenCalledWith({ price: [2] }),
    'calls that are equally near': () =>
      expect(calledWith([{ ...order(), id: 6 }], [{ ...order(), id: 8 }])).toHaveBeenCalledWith(
        order(),
      ),
    'a long argument among others': () =>
      expect(
        calledWith([`${'It was not serializable. '.repeat(4)}See a.b`, 1, 2, 3, 4]),
      ).not.toHaveBeenCalled(),
    'lines that each changed a little': () =>
      expect('SELECT\n  foo.bar,\n  foo.baz\nFROM t;').toBe(
        'SELECT\n  foo /* a */.bar,\n  foo /* b */.baz\nFROM t;',
      ),
    'a forbidden call': () => expect(calledWith(['a'], ['b'])).not.toHaveBeenCalledWith('b'),
    'a few results': () => {
      const double = fn((n) => 2 * n);
      times(3, double);
      expect(double).toHaveReturnedWith('none');
    },
    'items that are equally far': () => expect(teas(3)).toContainEqual({ ...tea(77), stock: 1 }),
    'the nearest item': () => expect(teas(3)).toContainEqual({ ...tea(1), stock: 1 }),
    'no item fits a pattern': () =>
      expect(teas(12)).toEqual(
        expect.arrayContaining([expect.objectContaining({ name: 'Baobab' })]),
      ),
  });
});
