import { afterEach, describe, expect, test, vi } from 'vitest';
import { AssertionError, expect as tellwhy } from '../src/index.ts';

afterEach(() => {
  vi.useRealTimers();
  tellwhy.extractExpectedAssertionsErrors();
});

describe('poll', () => {
  test('tries until the matcher passes, also under fake timers, and counts once', async () => {
    vi.useFakeTimers();
    let count = 0;
    await tellwhy
      .poll(async () => (++count < 2 ? expect.unreachable() : count), { interval: 1 })
      .not.toBeLessThan(4);
    expect([count, tellwhy.getState().assertionCalls]).toEqual([4, 1]);
  });

  test('fails with the last failure', async () => {
    const error = await tellwhy
      .poll(() => 1, { interval: 1, timeout: 10, message: 'the count' })
      .toBe(2)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AssertionError);
    expect([error.message.split(':')[0], error.cause.message]).toEqual([
      'the count',
      'The matcher did not pass within 10 ms.',
    ]);
    expect(error.stack.match(/^ +at .*/m)[0]).toContain('poll.test.js');
  });

  test('gives up on a function that hangs', async () => {
    await expect(
      tellwhy.poll(() => new Promise(() => {}), { interval: 1, timeout: 5 }).toBe(1),
    ).rejects.toThrow('never gave a value');
  });

  test('fails its test when it is not awaited', () => {
    tellwhy.poll(() => 1).toBe(1);
    expect(tellwhy.extractExpectedAssertionsErrors()[0].error.message).toContain('was not awaited');
  });

  test('refuses what cannot be tried again', () => {
    expect(() => tellwhy.poll(() => 1).toThrow()).toThrow(
      'not supported in combination with .toThrow()',
    );
    expect(() => tellwhy.poll(() => 1).resolves.toBe(1)).toThrow(
      'not supported in combination with .resolves',
    );
    expect(() => tellwhy.poll(1)).toThrow('takes a function');
  });
});

test('with no runner to report it later, a soft failure is thrown at once', () => {
  expect(() => tellwhy.soft(1).toBe(2)).toThrow(AssertionError);
});
