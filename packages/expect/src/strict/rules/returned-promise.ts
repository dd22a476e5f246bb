import { isOffLimits, type StrictRule } from '@tellwhy/equality/strict';
import { isThenable } from '@tellwhy/equality/values';
import { type FalsePass, lax } from '../false-pass.ts';

export const returnedPromise: StrictRule<'returned-promise'> = {
  name: 'returned-promise',
  because: 'the function returned a promise, which may yet reject',
  remedy: 'Await the call, or write await expect(promise).resolves.not.toThrow().',
};

/**
 * Reports a function that did not throw but returned a promise, as its work may not be done yet.
 */
export function auditReturned(value: unknown): FalsePass | undefined {
  if (isOffLimits(value, ['then'])) return undefined;
  return isThenable(value) ? lax(returnedPromise, undefined, value, 'It returned') : undefined;
}
