import { describe, expect, test } from 'vitest';
import { CALLED_WITH, Candidates, Comparison, EQUAL, toDifference } from './index.ts';

function* once(...items) {
  yield* items;
}

const differencesOf = (comparison) => comparison.differences().found.map(toDifference);

describe('a comparison', () => {
  test('explains what its own verdict drew from iterators, whatever was compared since', () => {
    const first = new Comparison(once(1, 2), once(1, 3), EQUAL);
    const second = new Comparison(once('a'), once('b'), EQUAL);
    expect([first.isEqual(), second.isEqual()]).toEqual([false, false]);

    expect(differencesOf(first)).toEqual([{ path: [1], kind: 'value', received: 2, expected: 3 }]);
    expect(differencesOf(second)).toEqual([
      { path: [0], kind: 'value', received: 'a', expected: 'b' },
    ]);
  });

  test('uses up no iterator before its verdict', () => {
    const received = once(1, 2);
    const comparison = new Comparison(received, once(1, 3), EQUAL);
    comparison.differences();
    comparison.isEqualAgain();
    expect([...received]).toEqual([1, 2]);
  });

  test('hands what it has read on to strict mode', () => {
    const comparison = new Comparison(once(new TypeError('x')), once(new Error('x')), EQUAL);
    expect(comparison.isEqual()).toBe(true);
    expect(comparison.isEqualAgain()).toBe(true);
    expect(comparison.strictly().isEqualAgain()).toBe(false);
  });
});

describe('where Jest passes the expected value first', () => {
  test.each([
    ['keys', { extra: 1, both: 1 }, { both: 2, lacking: 3 }],
    ['items', [1, 2, 3, 4], [2, 3, 5]],
    ['a Set', new Set([1, { id: 1 }]), new Set([{ id: 2 }])],
    ['a Map', new Map([['a', 1]]), new Map([['b', 2]])],
    ['a Map with records as keys', new Map([[{ id: 1 }, 1]]), new Map([[{ id: 1 }, 2]])],
  ])('the differences of %s keep their sides', (_, received, expected) => {
    const [usual, turned] = [EQUAL, CALLED_WITH].map((rules) =>
      differencesOf(new Comparison(received, expected, rules)),
    );
    expect(usual.length).toBeGreaterThan(0);
    expect(new Set(turned)).toEqual(new Set(usual));
  });

  test('a tester sees that order', () => {
    const seen = [];
    const testers = [(...pair) => void seen.push(pair.slice(0, 2))];
    for (const rules of [EQUAL, CALLED_WITH])
      new Comparison('received', 'expected', rules.with({ testers })).isEqual();
    expect(seen).toEqual([
      ['received', 'expected'],
      ['expected', 'received'],
    ]);
  });

  test('only the members of the first Set are searched for', () => {
    const [twice, both] = [new Set([{ n: 1 }, { n: 1 }]), new Set([{ n: 1 }, { n: 2 }])];
    expect(new Comparison(twice, both, EQUAL).isEqual()).toBe(true);
    expect(new Comparison(twice, both, CALLED_WITH).isEqual()).toBe(false);
  });
});

test('each of several candidates is explained by what the verdict drew from it', () => {
  const candidates = new Candidates([[once(1)], [2]], [once(5)], EQUAL);
  expect(candidates.hasEqual()).toBe(false);
  expect(differencesOf(candidates.at(0))).toEqual([
    { path: [0, 0], kind: 'value', received: 1, expected: 5 },
  ]);
});
