import assert from 'node:assert/strict';
import { fn } from '@tellwhy/mock';
import { beforeEach, describe, test, vi } from 'vitest';
import { failureOf } from '../test/failure-of.ts';
import { AssertionError, expect } from './index.ts';

beforeEach(() => void expect.extractExpectedAssertionsErrors());

describe('the chain', () => {
  test('a matcher works when it is taken off, and .not does not stick', () => {
    const chain = expect(1);
    const { toBe } = chain;
    chain.not.toBe(2);
    assert.equal(toBe(1), undefined);
    assert.throws(() => toBe(2), AssertionError);
  });

  test('a function that returns a promise is called under resolves and rejects', async () => {
    await expect(async () => 1).resolves.toBe(1);
    await expect(() => Promise.reject(new RangeError('far'))).rejects.toThrow(RangeError);
  });

  test('the stack is written when it is first read, with the message in it', async () => {
    const { prepareStackTrace } = Error;
    const written: string[] = [];
    Error.prepareStackTrace = (error, sites) => {
      if (sites.length > 0) written.push(error.message);
      return prepareStackTrace?.(error, sites);
    };
    try {
      const error = await failureOf(() => expect({ id: 1 }).toEqual({ id: 2 }));
      assert.deepEqual(written, []);
      assert.ok(error.stack.startsWith(`AssertionError: ${error.message}\n`));
      assert.deepEqual(written, [error.message]);
    } finally {
      Error.prepareStackTrace = prepareStackTrace;
    }
  });

  test('the stack starts at the line of the user', async () => {
    expect.extend({ toFail: () => ({ pass: false }), toFailLater: async () => ({ pass: false }) });
    for (const assertion of [
      () => expect(1).toBe(2),
      () => expect('a').toBeCloseTo(2),
      () => expect(1).resolves.toBe(2),
      () => expect(Promise.resolve(1)).resolves.toBe(2),
      () => expect(Promise.resolve(1)).resolves.toMatch('a'),
      () => expect(Promise.resolve(1)).rejects.toBe(1),
      () => expect(1).toFail(),
      () => expect(1).toFailLater(),
    ]) {
      const { stack, message } = await failureOf(assertion);
      assert.match(stack.split(message)[1].split('\n')[1], /expect\.test\.ts/);
    }
  });

  test('the names of Jest 29 work, and name themselves', async () => {
    const mock = fn(() => 1);
    mock('a');
    expect(mock).toBeCalledWith('a');
    expect(mock).nthReturnedWith(1, 1);
    assert.match(
      (await failureOf(() => expect(mock).toBeCalledTimes(2))).message,
      /toBeCalledTimes/,
    );
  });

  test("the mock matchers take Vitest's mocks too", () => {
    const mock = vi.fn(() => 1);
    mock('a');
    expect(mock).toHaveBeenLastCalledWith('a');
    assert.throws(() => expect(mock).toHaveReturnedWith(2), AssertionError);
  });

  test('a global expression gives the same verdict each time', () => {
    const pattern = /a/g;
    for (let round = 0; round < 2; round++) {
      expect('a').toMatch(pattern);
      expect(() => assert.fail('a')).toThrow(pattern);
    }
    assert.equal(pattern.lastIndex, 0);
  });
});

describe('counting', () => {
  test('assertions counts failures too, and not misuses', () => {
    expect.assertions(3);
    expect(1).toBe(1);
    assert.throws(() => expect(1).toBe(2));
    assert.throws(() => expect(1).toMatch('a'));
    assert.equal(expect.getState().numPassingAsserts, 1);
    const [{ actual, error }] = expect.extractExpectedAssertionsErrors();
    assert.equal(actual, '2');
    assert.match(error.message, /three assertions.*two assertion calls/);
  });

  test('hasAssertions is met by one', () => {
    expect.hasAssertions();
    assert.equal(expect.extractExpectedAssertionsErrors().length, 1);
    expect.hasAssertions();
    expect(1).toBe(1);
    assert.deepEqual(expect.extractExpectedAssertionsErrors(), []);
  });
});

describe('extend', () => {
  test("a matcher gets Jest's context", async () => {
    let context;
    expect.setState({ currentTestName: 'a name' });
    expect.extend({
      toBeSeen() {
        context = this;
        return { pass: false };
      },
    });
    await expect(Promise.reject(1)).rejects.not.toBeSeen();
    assert.deepEqual(
      [context.isNot, context.promise, context.currentTestName],
      [true, 'rejects', 'a name'],
    );
    const { iterableEquality, subsetEquality, stringify } = context.utils;
    assert.equal(stringify({ a: 1 }), '{"a": 1}');
    assert.equal(context.equals(new Set([1]), new Set([2])), true);
    assert.equal(context.equals(new Set([1]), new Set([2]), [iterableEquality]), false);
    assert.equal(context.equals({ a: 1, b: 2 }, { a: 1 }, [subsetEquality]), true);
    assert.equal(context.equals({ a: undefined }, {}, [], true), false);
  });

  test('a failure keeps the message and the result of the matcher', async () => {
    expect.extend({
      toBeOdd: (actual) => ({ pass: false, message: () => 'it is even', actual, expected: 'odd' }),
    });
    const error = await failureOf(() => expect(2).toBeOdd());
    assert.deepEqual(error.matcherResult, {
      pass: false,
      message: 'it is even',
      actual: 2,
      expected: 'odd',
    });
    assert.deepEqual([error.message, error.actual, error.expected], ['it is even', 2, 'odd']);
  });

  test('a built-in can be overridden', () => {
    expect.extend({ toBeNull: (received) => ({ pass: received === 'null' }) });
    expect('null').toBeNull();
    expect(['null', 1]).toEqual([expect.toBeNull(), expect.not.toBeNull()]);
  });

  test('what is no matcher, or no result, is refused', () => {
    assert.throws(
      () => expect.extend({ toBeFine() {}, toBeFive: 5 }),
      /`toBeFive` is not a valid matcher/,
    );
    assert.equal(expect.toBeFine, undefined);
    expect.extend({ toBeVague: () => ({ pass: 1 }) });
    assert.throws(() => expect(1).toBeVague(), /Unexpected return.*\{ pass: 1 \}/s);
  });
});

describe('equality testers', () => {
  class Volume {
    constructor(parts, label) {
      Object.assign(this, { parts, label });
    }
  }
  expect.addEqualityTesters([
    function (a, b, testers) {
      if (a?.refuses) throw new RangeError('refused');
      return a instanceof Volume && b instanceof Volume
        ? this.equals(a.parts, b.parts, testers)
        : undefined;
    },
  ]);
  const volume = (part, label) => new Volume(new Set([part]), label);

  test('they apply at any depth, in every matcher that compares', () => {
    const mock = fn();
    mock(volume(1, 'a'));
    expect(mock).toHaveBeenCalledWith(volume(1, 'b'));
    expect(new Map([[1, volume(1, 'a')]])).toStrictEqual(new Map([[1, volume(1, 'b')]]));
    expect([volume(1, 'a')]).toEqual(expect.arrayContaining([volume(1, 'b')]));
    expect([volume(1, 'a')]).not.toContainEqual(volume(2, 'a'));
  });

  test('what a tester throws reaches the user as it is', () => {
    assert.throws(() => expect({ refuses: true }).toEqual({}), RangeError);
  });
});
