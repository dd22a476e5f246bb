import assert from 'node:assert/strict';
import type { SentenceError } from '../src/index.ts';

/** What the assertion throws at once. */
export function thrownBy(assertion: () => unknown): SentenceError {
  try {
    assertion();
  } catch (error) {
    return error as SentenceError;
  }
  assert.fail('It did not throw.');
}

export function messageOf(assertion: () => unknown): string {
  return thrownBy(assertion).getErrorMessage().toString();
}
