import { runInNewContext } from 'node:vm';
import { fn, spyOn } from '@tellwhy/mock';
import { expect as jestExpect } from 'expect';
import { fn as jestFn } from 'jest-mock';
import { expect, test } from 'vitest';
import { AssertionError, expect as tellwhy } from '../src/index.ts';

// Faults that have been reported against other libraries of this kind.

function failureOf(assertion) {
  expect(assertion).toThrow(AssertionError);
  try {
    assertion();
  } catch (error) {
    return error;
  }
}

function calledWith(...args) {
  const mock = fn();
  mock(...args);
  return mock;
}

test('a getter on the class that throws does not hide the mismatch (jestjs/jest#15280)', () => {
  class Pool {
    constructor(size) {
      this.size = size;
    }
    get max() {
      throw new Error('renamed to size');
    }
  }
  expect(failureOf(() => tellwhy(new Pool(1)).toEqual(new Pool(4))).differences).toMatchObject([
    { path: ['size'] },
  ]);
});

test('a proxy that answers every key with itself simply differs (jestjs/jest#8986)', () => {
  const builder = new Proxy({}, { get: () => builder });
  expect(failureOf(() => tellwhy(builder).toEqual('built')).message).toContain('"built"');
});

test('a list of 20,000 links is compared to its end (oven-sh/bun#40363)', () => {
  const list = (end) =>
    Array.from({ length: 20_000 }).reduce((next, _, at) => ({ at, next }), { end });
  tellwhy(list(1)).toEqual(list(1));
  tellwhy(list(1)).toMatchObject(list(1));
  const { message, differences } = failureOf(() => tellwhy(list(1)).toEqual(list(2)));
  expect([differences.length, differences[0].path.length]).toEqual([1, 20_001]);
  expect(message).toContain('… 19,977 steps …');
});

test('a failure with BigInts goes into JSON (microsoft/playwright#35562)', () => {
  const { matcherResult } = failureOf(() => tellwhy({ total: 1n }).toEqual({ total: 2n }));
  expect(JSON.parse(JSON.stringify(matcherResult))).toMatchObject({
    actual: { total: '1n' },
    pass: false,
  });
  expect(matcherResult.expected).toEqual({ total: 2n });
});

test('a global expression in stringMatching matches each time (oven-sh/bun#41394)', () => {
  const order = tellwhy.stringMatching(/#\d+/g);
  expect(() => tellwhy(['#1', '#2', '#3']).toEqual([order, order, order])).not.toThrow();
});

test('spies on both halves of an accessor are restored in the order of their making (vitest-dev/vitest#11306)', () => {
  const lamp = Object.defineProperty({}, 'glow', { get: () => 1, set() {}, configurable: true });
  const before = Object.getOwnPropertyDescriptor(lamp, 'glow');
  for (const spy of [spyOn(lamp, 'glow', 'get'), spyOn(lamp, 'glow', 'set')]) spy.mockRestore();
  expect(Object.getOwnPropertyDescriptor(lamp, 'glow')).toEqual(before);
});

test('a spy on an inherited getter leaves no own property (jestjs/jest#16226)', () => {
  const child = Object.create({
    get age() {
      return 9;
    },
  });
  spyOn(child, 'age', 'get').mockReturnValue(0).mockRestore();
  expect([Object.hasOwn(child, 'age'), child.age]).toEqual([false, 9]);
});

test('two URLs differ as arguments (jestjs/jest#15032)', () => {
  const open = calledWith(new URL('https://shop.invalid/tea'));
  tellwhy(open).toHaveBeenCalledWith(new URL('https://shop.invalid/tea'));
  failureOf(() => tellwhy(open).toHaveBeenCalledWith(new URL('https://shop.invalid/milk')));
});

test('Maps are looked into by toContainEqual and toHaveProperty (vitest-dev/vitest#11296)', () => {
  const basket = (teas) => new Map([['tea', teas]]);
  tellwhy([basket(1)]).toContainEqual(basket(1));
  failureOf(() => tellwhy([basket(1)]).toContainEqual(basket(2)));
  failureOf(() => tellwhy({ basket: basket(1) }).toHaveProperty('basket', basket(2)));
});

test('toMatchObject writes to neither side (oven-sh/bun#3521)', () => {
  const refuse = () => expect.unreachable();
  const guarded = (object) =>
    new Proxy(object, { set: refuse, defineProperty: refuse, deleteProperty: refuse });
  const order = guarded({ id: 'a1', items: 2 });
  tellwhy(order).toMatchObject(guarded({ id: tellwhy.any(String) }));
  const { differences } = failureOf(() =>
    tellwhy(order).toMatchObject(guarded({ id: tellwhy.any(String), items: 3 })),
  );
  expect(differences).toEqual([{ path: ['items'], kind: 'value', expected: 3, received: 2 }]);
});

test('plain data from another realm is strictly equal (jestjs/jest#14011)', () => {
  const foreign = runInNewContext('({ list: [1], tags: new Set(["a"]) })');
  expect(() => tellwhy(foreign).toStrictEqual({ list: [1], tags: new Set(['a']) })).not.toThrow();
});

test('no argument is not an undefined one (jestjs/jest#15446)', () => {
  tellwhy(calledWith()).toHaveBeenCalledWith();
  expect(
    failureOf(() => tellwhy(calledWith()).toHaveBeenCalledWith(undefined)).differences,
  ).toMatchObject([{ path: [0], kind: 'missing' }]);
});

test('toThrow compares causes that hold BigInts (jestjs/jest#15698)', () => {
  const refusal = (limit) => new Error('refused', { cause: { limit } });
  const pay = () => {
    throw refusal(5n);
  };
  tellwhy(pay).toThrow(refusal(5n));
  expect(failureOf(() => tellwhy(pay).toThrow(refusal(6n))).differences).toMatchObject([
    { path: ['cause', 'limit'] },
  ]);
});

test("our matchers and mocks work in Jest's expect, and Jest's in ours", () => {
  for (const [host, guest, mock] of [
    [jestExpect, tellwhy, fn()],
    [tellwhy, jestExpect, jestFn()],
  ]) {
    mock({ id: 1, tags: ['a', 'b'] });
    const pattern = (tag) =>
      guest.objectContaining({ id: guest.any(Number), tags: guest.arrayContaining([tag]) });
    host(mock).toHaveBeenCalledWith(pattern('b'));
    expect(() => host(mock).toHaveBeenCalledWith(pattern('c'))).toThrow('ArrayContaining');
  }
});
