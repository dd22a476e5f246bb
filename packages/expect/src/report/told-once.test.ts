import { expect as check, describe, test } from 'vitest';
import { expect } from '../index.ts';

function messageOf(assertion: () => void): string {
  try {
    assertion();
  } catch (error) {
    return error.getErrorMessage().toString().split('\n\n').slice(1).join('\n\n');
  }
  throw new Error('It passed.');
}

describe('differences that are alike', () => {
  const entries = (length: number, of: (index: number) => unknown) =>
    Array.from({ length }, (_, index): [string, unknown] => [`k${index}`, of(index)]);

  test.each([3, 5, 6, 10])('keep each of %i keys', (length) => {
    const [got, wanted] = [entries(length, () => null), entries(length, (index) => index)];
    const holders = [
      (list) => [new Map(list)],
      (list) => Object.fromEntries(list.map(([key, n]) => [key, { n, id: 1 }])),
      (list) => [list.slice(0, 2), list.slice(2)].map((half) => new Map(half)),
    ];
    for (const hold of holders) {
      const [differences] = messageOf(() => expect(hold(got)).toEqual(hold(wanted))).split(
        'Received',
      );
      for (const [key] of got) check(differences).toContain(key);
    }
  });

  test('in a Map are spelled with get', () => {
    const [got, wanted] = [entries(6, () => null), entries(6, (index) => index)];
    check(messageOf(() => expect(new Map(got)).toEqual(new Map(wanted)))).toContain(
      'received.get(*)  in all 6 items ("k0", "k1", "k2", "k3", "k4", "k5")',
    );
  });
});

describe('a list in a wrapper', () => {
  const list = (length: number) => Array.from({ length }, (_, id) => ({ id, name: `n${id}` }));
  const page = (length: number) => ({ page: 1, items: list(length), total: length });

  test.each([0, 1, 3, 5000])('of %i items is one sentence', (length) => {
    const gained = messageOf(() => expect(page(length)).toEqual(list(length)));
    check(gained).toMatch(
      /^The expected value is inside the received one, at items\.\n\nExpected: .*\nReceived: .*total: \d+ \}$/,
    );
    check(
      messageOf(() => expect({ teas: list(length) }).toMatchObject({ teas: page(length) })),
    ).toMatch(/^At teas: the received value is inside the expected one, at items\./);
  });

  test('is told by its length where it is too large to compare again', () => {
    const rows = () => Array.from({ length: 5000 }, () => list(30));
    check(messageOf(() => expect({ items: rows() }).toEqual(rows()))).toMatch(
      /^Expected a list of 5,000 items, received an object with a list of that length at items\./,
    );
  });

  test('is not named where it is another list', () => {
    check(messageOf(() => expect({ tags: ['a', 'b', 'c'] }).toEqual([1, 2, 3]))).not.toContain(
      'inside',
    );
  });
});
