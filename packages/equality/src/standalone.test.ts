import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { differences, equals } from './index.ts';

const MATCHERS = ['toEqual', 'toStrictEqual', 'toMatchObject'];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nest = (depth, wrap, core) => times(depth, () => 0).reduce((inner) => wrap(inner), core);
const pathsOf = (...args) => differences(...args).map(({ path, kind }) => [kind, ...path]);

function ring(length) {
  const nodes = times(length, () => ({}));
  for (const [index, node] of nodes.entries()) node.next = nodes[(index + 1) % length];
  return nodes[0];
}

function mesh(count, last = 0) {
  const nodes = times(count, (id) => ({ id: id === count - 1 ? last : id }));
  for (const node of nodes) node.peers = nodes.filter((other) => other !== node);
  return nodes;
}

describe('the rules of each matcher', () => {
  class Price {
    cents = 1;
  }

  test.each([
    ['a key that holds undefined', { a: undefined }, {}, [true, false, true]],
    ['a class', new Price(), { cents: 1 }, [true, false, true]],
    ['a hole', new Array(1), [undefined], [true, false, true]],
    ['an extra key', { a: 1, b: 2 }, { a: 1 }, [false, false, true]],
    ['the sign of zero', [0], [-0], [false, false, false]],
    ['the order of a Set', new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }]), [true, true, true]],
    [
      'the bytes of a buffer',
      Uint8Array.of(1).buffer,
      Uint8Array.of(2).buffer,
      [true, false, true],
    ],
    [
      'another realm',
      runInNewContext('({ a: [new Set([1])] })'),
      { a: [new Set([1])] },
      [true, true, true],
    ],
  ])('%s', (_, received, expected, verdicts) => {
    expect(MATCHERS.map((as) => equals(received, expected, { as }))).toEqual(verdicts);
  });

  test('an unknown matcher is refused', () => {
    expect(() => equals(1, 1, { as: 'toBe' })).toThrow(
      'one of toEqual, toStrictEqual, toMatchObject',
    );
  });
});

describe('depth', () => {
  test.each([
    ['objects', (next) => ({ next })],
    ['arrays', (next) => [next]],
    ['Sets', (next) => new Set([{}, next])],
    ['Maps', (next) => new Map([['next', next]])],
    ['the keys of Maps', (next) => new Map([[next, 1]])],
    ['iterables', (next) => ({ [Symbol.iterator]: () => [next].values() })],
  ])('%s nest without overflowing', (_, wrap) => {
    const value = (end) => nest(10_000, wrap, { end });
    expect(equals(value(1), value(1))).toBe(true);
    expect(equals(value(1), value(1), { as: 'toStrictEqual' })).toBe(true);
    expect(differences(value(1), value(2)).length).toBeGreaterThan(0);
  });

  test.each([1, 3, 60, 400])(
    'a ring of %i equals its like, and not one of twice the length',
    (length) => {
      expect(equals(ring(length), ring(length))).toBe(true);
      expect(equals(ring(length), ring(2 * length))).toBe(false);
      expect(differences(ring(length), ring(2 * length))[0].kind).toBe('cycle');
    },
  );

  test('a cycle between inner Sets, on which Jest overflows, ends', () => {
    const value = (leaf) => {
      const inner = new Set([leaf]);
      return new Set([inner.add(inner)]);
    };
    expect(equals(value(1), value(1))).toBe(true);
    expect(equals(value(1), value(2))).toBe(false);
  });
});

describe('work', () => {
  /** Counts the reads of each record's `id`. */
  function counted() {
    const counter = { reads: 0 };
    counter.record = (id) => ({
      inner: {
        get id() {
          counter.reads++;
          return id;
        },
      },
    });
    return counter;
  }

  test('shared parts are not compared once for each path to them', () => {
    const tower = (end) => nest(60, (part) => ({ left: part, right: part }), { end });
    for (const as of MATCHERS) expect(equals(tower(1), tower(1), { as })).toBe(true);
    expect(differences(tower(1), tower(2))).toHaveLength(1);
  });

  test('a graph in which all nodes link to all others has its one difference', () => {
    expect(equals(mesh(40), mesh(40))).toBe(true);
    expect(differences(mesh(40, 1), mesh(40, 2)).map(({ path }) => path)).toEqual([[39, 'id']]);
  });

  test('the members of Sets are paired without trying all against all', () => {
    const counter = counted();
    const records = () => times(2000, counter.record);
    expect(equals(new Set(records()), new Set(records().reverse()))).toBe(true);
    expect(counter.reads).toBeLessThan(20 * 2000);
  });

  test('a sparse array is compared by its keys', () => {
    const sparse = (last) => Object.assign([], { 4000000000: last });
    expect(equals(sparse(1), sparse(1), { as: 'toStrictEqual' })).toBe(true);
    expect(pathsOf(sparse(1), sparse(2))).toEqual([['value', 4_000_000_000]]);
  });

  test('a named key on a long typed array counts', () => {
    expect(equals(Object.assign(new Uint8Array(500), { a: 1 }), new Uint8Array(500))).toBe(false);
    expect(equals(Buffer.alloc(500), new Uint8Array(500))).toBe(true);
  });
});

describe('differences', () => {
  test('an inserted, a removed and a moved item are one difference each', () => {
    const list = times(50, (id) => ({ id }));
    expect(pathsOf(list.toSpliced(7, 0, 'new'), list)).toEqual([['unexpected', 7]]);
    expect(pathsOf(list.toSpliced(7, 1), list)).toEqual([['missing', 7]]);
    expect(pathsOf([...list.slice(1), list[0]], list)).toEqual([['moved', 49]]);
  });

  test('a missing item is one difference, also when the last one is a matcher or undefined', () => {
    const like = (id) => expect.objectContaining({ id });
    expect(pathsOf([{ id: 2 }, { id: 3 }], [like(1), like(2), like(3)])).toEqual([['missing', 0]]);
    expect(pathsOf([1, undefined], [2])).toEqual([['value', 0]]);
  });

  test('a changed item beside an inserted one is paired with its like', () => {
    const item = (id, size) => ({ id, size, colour: `c${id}` });
    expect(pathsOf([item(9, 9), item(1, 2)], [item(1, 1)])).toEqual([
      ['unexpected', 0],
      ['value', 1, 'size'],
    ]);
  });

  test('the items of a generator are explained from its one reading', () => {
    const numbers = (...items) => items.values();
    expect(differences([numbers(1, 2, 3)], [numbers(1, 5, 3)])).toEqual([
      { path: [0, 1], kind: 'value', expected: 5, received: 2 },
    ]);
  });

  test('explaining uses up no generator that the verdict did not reach', () => {
    const untouched = [1, 2].values();
    differences([untouched, 1], [[1, 2].values(), 2]);
    expect([...untouched]).toEqual([1, 2]);
  });

  test('the list is capped', () => {
    expect(differences(times(5000, String), times(5000, Number))).toHaveLength(200);
  });

  test('there are none exactly when the values are equal', () => {
    const value = fc.anything({
      maxDepth: 3,
      withMap: true,
      withSet: true,
      withDate: true,
      withSparseArray: true,
      withBoxedValues: true,
    });
    const pair = fc.oneof(fc.clone(value, 2), fc.tuple(value, value));
    fc.assert(
      fc.property(pair, fc.constantFrom(...MATCHERS), ([a, b], as) => {
        expect(differences(a, b, { as }).length === 0).toBe(equals(a, b, { as }));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
