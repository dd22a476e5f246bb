import { describe, expect, test } from 'vitest';
import { clearAllMocks, fn, isMockFunction, jest, mocked, resetAllMocks } from './index.ts';

test('a mock records each call', () => {
  const half = fn((n) => {
    if (n % 2) throw 'odd';
    return n / 2;
  });
  half.call('context', 4);
  expect(() => half(3)).toThrow();
  expect(half.mock).toMatchObject({
    calls: [[4], [3]],
    lastCall: [3],
    contexts: ['context', undefined],
    results: [
      { type: 'return', value: 2 },
      { type: 'throw', value: 'odd' },
    ],
  });
});

test('its methods work when they are taken off it', () => {
  const mock = fn();
  const { mockReturnValue } = mock;
  mockReturnValue(3);
  expect(mock()).toBe(3);
});

test('a bound copy is no mock', () => {
  expect([fn(), fn().bind(null), null].map(isMockFunction)).toEqual([true, false, false]);
});

test('original and getNextImplementation tell what it would run, and change nothing', () => {
  const [first, queued] = [() => 1, () => 2];
  const mock = fn(first).mockImplementationOnce(queued);
  expect([mock.original, mock.getNextImplementation(), mock.getNextImplementation()]).toEqual([
    first,
    queued,
    queued,
  ]);
  expect(mock()).toBe(2);
  expect(mock.getNextImplementation()).toBe(first);
});

describe('mockRestore', () => {
  test('drops the implementation of a plain mock, as in Jest', () => {
    const mock = fn(() => 1);
    mock.mockRestore();
    expect(mock()).toBeUndefined();
  });

  test('runs a restore function, and goes back to the first implementation', () => {
    const restore = fn();
    const mock = fn(() => 1, restore).mockReturnValue(2);
    mock.mockRestore();
    expect([mock(), restore.mock.calls.length]).toEqual([1, 1]);
  });

  test('takes a function that the restore function returns', () => {
    const mock = fn(
      () => 1,
      () => () => 4,
    );
    mock.mockRestore();
    expect(mock()).toBe(4);
  });
});

describe('new', () => {
  class User {
    #name;
    constructor(name) {
      this.#name = name;
    }
    greet() {
      return `Hi, ${this.#name}`;
    }
  }

  test('on a mock of a class makes a true instance, and records it', () => {
    const Mock = fn(User);
    const user = new Mock('Ada');
    expect([user.greet(), user instanceof User, user instanceof Mock]).toEqual([
      'Hi, Ada',
      true,
      true,
    ]);
    expect(Mock.mock.instances[0]).toBe(user);
  });

  test('works for a class that is given later', () => {
    const Mock = fn().mockImplementationOnce(User);
    const user = new Mock('Eve');
    expect([user.greet(), user instanceof Mock, new User() instanceof Mock]).toEqual([
      'Hi, Eve',
      true,
      false,
    ]);
  });

  test('works through a subclass', () => {
    class Admin extends fn(User) {}
    const admin = new Admin('Root');
    expect([admin.greet(), admin instanceof Admin]).toEqual(['Hi, Root', true]);
  });

  test('takes the object that an arrow function returns', () => {
    expect(new (fn(() => ({ id: 1 })))()).toEqual({ id: 1 });
  });
});

test('clearAllMocks keeps implementations, and resetAllMocks drops them', () => {
  const mock = fn(() => 1);
  mock();
  clearAllMocks();
  expect([mock.mock.calls.length, mock()]).toEqual([0, 1]);
  resetAllMocks();
  expect([mock(), fn(() => 2)()]).toEqual([undefined, 2]);
});

test('the jest object chains, and mocked changes nothing', () => {
  expect(jest.clearAllMocks().restoreAllMocks()).toBe(jest);
  expect(mocked(Math)).toBe(Math);
});
