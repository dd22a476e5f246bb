import assert from 'node:assert/strict';
import { fn } from '@tellwhy/mock';
import { test } from 'vitest';
import { failureOf } from '../test/failure-of.ts';
import { AssertionError, expect } from './index.ts';

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const echo = new Proxy(() => {}, { get: () => echo, apply: () => echo });
const trap = () => assert.fail('a trap');
const hostile = new Proxy({}, { get: trap, ownKeys: trap, getPrototypeOf: trap, has: trap });
const values = {
  'a revoked proxy': revoked.proxy,
  'a function that answers every key with itself': echo,
  'a proxy whose traps all throw': hostile,
  'a getter that throws': {
    get value() {
      throw new Error('no');
    },
  },
  'an object that only claims to be a Set': Object.create(Set.prototype),
  'an object that only claims to be a Date': { [Symbol.toStringTag]: 'Date' },
  'a subclass of Map whose iterator throws': new (class extends Map {
    [Symbol.iterator]() {
      throw new Error('no');
    }
  })(),
  'a boxed symbol': Object(Symbol('s')),
  'an error whose message is an object': Object.assign(new Error(), {
    message: Object.create(null),
  }),
  'a value nested 20,000 deep': Array.from({ length: 20_000 }).reduce((inner) => [inner], []),
};

test.each(Object.keys(values))('%s gets an ordinary failure from every matcher', async (name) => {
  const value = values[name];
  const mock = fn((given) => given);
  mock(value);
  for (const assertion of [
    () => expect(value).toBe(1),
    () => expect(1).toBe(value),
    () => expect(value).toEqual('text'),
    () => expect([value]).toStrictEqual([{ value: 1 }]),
    () => expect({ value }).toMatchObject({ value: { a: 1 } }),
    () => expect({ value }).toHaveProperty('value', 1),
    () => expect([value]).toContainEqual(1),
    () => expect([value]).toContain(1),
    () => expect(new Set([value])).toEqual(new Set([1])),
    () => expect(value).toBeUndefined(),
    () => expect(value).toBeInstanceOf(URL),
    () => expect(mock).toHaveBeenCalledWith(1),
    () => expect(mock).toHaveReturnedWith(1),
    () => expect(mock).not.toHaveBeenCalled(),
    () => expect(Promise.reject([value])).resolves.toBe(1),
    () =>
      expect(() => {
        throw value;
      }).not.toThrow(),
    () =>
      expect(() => {
        throw value;
      }).toThrow(new URIError('other')),
  ]) {
    const error = await failureOf(assertion);
    assert.ok(
      error instanceof AssertionError && 'matcherResult' in error,
      `${assertion} threw ${error.stack}`,
    );
    assert.ok(JSON.stringify([error, { ...error }, error.matcherResult]).length > 0);
    structuredClone({ ...error });
  }
});

test.each(Object.keys(values))('%s gets the usual complaint about its type', async (name) => {
  for (const use of ['toBeCloseTo', 'toHaveBeenCalledTimes']) {
    const error = await failureOf(() => expect(values[name])[use](-1));
    assert.match(error.message, /Matcher error/);
  }
});

test('toThrow refuses a matcher that gives no answer, also under .not', async () => {
  const silent = { asymmetricMatch: () => undefined };
  const error = await failureOf(() => expect(trap).not.toThrow(silent));
  assert.match(error.message, /asymmetricMatch must return a boolean, and it returned undefined/);
});

test('a named key of a recorded call counts, as in Jest', () => {
  const mock = fn();
  mock(1, 'a');
  expect(mock).toHaveBeenCalledWith(1, 'a');
  mock.mock.calls[0].note = 'added by hand';
  assert.throws(() => expect(mock).toHaveBeenCalledWith(1, 'a'), /note/);
});
