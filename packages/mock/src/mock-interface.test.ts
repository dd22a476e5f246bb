import assert from 'node:assert';
import { inspect } from 'node:util';
import { equals } from '@tellwhy/equality';
import { describe, expect, test } from 'vitest';
import { isMockFunction, mock, mockDeep, resetAllMocks } from './index.ts';

interface Repo {
  region: string;
  limits: { rows: number; raise(): void };
  close(): void;
  orders: { find(id: number): string; count(): number };
}

describe.each([mock, mockDeep] as (typeof mock)[])('%o', (make) => {
  test('makes each member once, for one object', () => {
    const [one, other] = [make<Repo>(), make<Repo>()];
    one.close();
    expect(one.close).toHaveBeenCalledTimes(1);
    expect(other.close).not.toHaveBeenCalled();
    expect({ ...one }.close).toBe(one.close);
  });

  test('still does when it has been frozen', () => {
    const repo = Object.freeze(make<Repo>());
    repo.close();
    expect(repo.close).toHaveBeenCalledTimes(1);
  });

  test('is no promise, matcher, iterable or mock function', async () => {
    const repo = make<Repo>();
    expect(await Promise.resolve(repo)).toBe(repo);
    expect(equals({ repo: 1 }, { repo })).toBe(false);
    expect(Symbol.iterator in repo).toBe(false);
    expect(isMockFunction(repo)).toBe(false);
  });

  test('equals only itself, for Tellwhy, Vitest and Node', () => {
    const [one, other] = [make<Repo>(), make<Repo>()];
    expect([equals(one, one), equals(one, other), equals(one, {})]).toEqual([true, false, false]);
    expect(one).not.toEqual(other);
    assert.notDeepStrictEqual(make(), make());
  });

  test('prints in one line', () => {
    const repo = make<Repo>({ region: 'eu' }, { name: 'repo' });
    repo.close();
    expect(inspect({ repo })).toBe('{ repo: [Mock repo] }');
    expect(repo).toMatchInlineSnapshot(`"[Mock repo]"`);
    expect(inspect(make())).toBe('[Mock]');
  });

  test('takes parts, and keeps them through a reset', () => {
    const shop = make<{ region: string; owner?: string; count(): number }>({
      region: 'eu',
      owner: undefined,
      count: () => 3,
    });
    shop.count.mockReturnValue(4);
    resetAllMocks();
    expect([shop.region, shop.owner, shop.count()]).toEqual(['eu', undefined, 3]);
  });

  test('takes the methods and getters of an instance as parts', () => {
    class Till {
      cents = 5;
      get double(): number {
        return 2 * this.total();
      }
      total(): number {
        return this.cents;
      }
    }
    const till = make<Till>(new Till());
    expect(till.double).toBe(10);
    expect(till.total).toHaveBeenCalledTimes(1);
  });

  test('refuses the name of a module', () => {
    expect(() => make('./repo.js')).toThrow(/It was given a string\. A module is mocked by/);
  });
});

test('a deep member is named by its path, also after a reset', () => {
  const { find } = mockDeep<Repo>({}, { name: 'repo' }).orders;
  expect(find.mockReturnValue('tea')(7)).toBe('tea');
  expect(find.mockReset().getMockName()).toBe('repo.orders.find');
  expect(mockDeep<Repo>().orders.count.getMockName()).toBe('orders.count');
});

test('a deep member is an ordinary function, which can be awaited', async () => {
  const { orders } = mockDeep();
  expect(await orders).toBe(orders);
  expect(orders).toBeInstanceOf(Function);
  orders.find.call('context', 7);
  expect(orders.find.mock.contexts).toEqual(['context']);
});

test('an object among the parts of a deep mock is both data and a mock', () => {
  const limits = { rows: 5 };
  const repo = mockDeep<Repo>({ limits });
  repo.limits.raise();
  expect(repo.limits.raise).toHaveBeenCalledTimes(1);
  expect(repo.limits).toStrictEqual({ rows: 5 });
  expect(JSON.stringify(repo.limits)).toBe('{"rows":5}');
  expect(Reflect.ownKeys(limits)).toEqual(['rows']);
});
