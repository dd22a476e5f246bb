import {
  agreeAgain,
  EQUAL,
  isEmptyPattern,
  isError,
  isMatcher,
  isObject,
  isThenable,
  MATCH_OBJECT,
  strictly,
} from '@tellwhy/equality';
import { comparison } from '../report/parts.ts';
import { auditComparison, type FalsePass, lax } from '../strict/false-pass.ts';

/** Strict mode's look at an error that `toThrow` has accepted. */
export function auditThrown(thrown: unknown, expected: unknown): FalsePass | undefined {
  const message = isObject(thrown) ? thrown.message : thrown;
  if (isEmptyPattern(expected))
    return message === '' ? undefined : lax('empty-text', expected, message, 'Received message');
  if (isMatcher(expected)) return auditComparison(thrown, expected, EQUAL);
  if (!isObject(expected) || typeof expected.test === 'function') return undefined;

  // A plain object names the fields that count. Jest reads only its message.
  const rules = strictly(isError(expected) ? EQUAL : MATCH_OBJECT);
  if (agreeAgain(thrown, expected, rules)) return undefined;
  return { rule: 'error-fields', parts: [comparison(thrown, expected, rules)] };
}

/** Strict mode's look at a function that did not throw: its work may not have been done yet. */
export function auditReturned(value: unknown): FalsePass | undefined {
  return isThenable(value) ? lax('returned-promise', undefined, value, 'It returned') : undefined;
}
