import { expect as check, test } from 'vitest';
import { expect } from './expect.ts';
import { AssertionError } from './report/assertion-error.ts';

test('a truthy condition passes, and is not counted', () => {
  const { assertionCalls } = expect.getState();
  expect.assert('tea');
  check(expect.getState().assertionCalls).toBe(assertionCalls);
});

test('a falsy one fails with its value, after the message', () => {
  const facts = 'expect.assert(received)\n\nExpected: a truthy value\nReceived:';
  check(() => expect.assert(null)).toThrow(AssertionError);
  check(() => expect.assert('')).toThrow(check.objectContaining({ message: `${facts} ""` }));
  check(() => expect.assert(0, 'no tea')).toThrow(
    check.objectContaining({ message: `no tea\n\n${facts} 0` }),
  );
});
