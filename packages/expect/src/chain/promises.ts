import { isThenable } from '@tellwhy/equality/values';
import { type AssertionError, errorAt, setFailure } from '../report/assertion-error.ts';
import type { Entry } from '../report/error-stack.ts';
import { describeSettlement, notAPromise } from '../report/failures.ts';
import { lookFurther } from '../report/further.ts';
import { type Chain, useOf } from './chain.ts';

/** Applies a matcher to a value. It gets an error to fail with when the user's line has left the stack. */
export type Assert = (value: unknown, early: AssertionError | undefined) => unknown;

/**
 * An early error captures this many frames, enough to reach a test through two of its helper
 * functions.
 */
const EARLY_FRAMES = 3;

/**
 * Makes the error for a `.resolves` or `.rejects` chain to fail with, while the user's line is
 * still on the stack. A pass pays for each frame too, so `entry` calls this directly.
 */
export function earlyError(chain: Chain, entry: Entry): AssertionError | undefined {
  return chain.promise === '' ? undefined : errorAt(entry, EARLY_FRAMES);
}

/** Waits for the chain's promise, and hands what it settled with to `assert`. */
export function whenSettled(
  chain: Chain,
  name: string,
  error: AssertionError,
  assert: Assert,
): PromiseLike<unknown> {
  const { received, promise } = chain;
  const pending: unknown = typeof received === 'function' ? received() : received;
  const further = (failure: AssertionError, value: unknown): AssertionError =>
    lookFurther(failure, { ...useOf(chain, name), received: value, args: [], entry: undefined });
  if (!isThenable(pending))
    throw further(setFailure(error, notAPromise(useOf(chain, name), received)), received);
  const wanted = (value: unknown): unknown => assert(value, error);
  const unwanted = (value: unknown): never => {
    throw further(describeSettlement(error, useOf(chain, name), value), value);
  };
  return promise === 'resolves' ? pending.then(wanted, unwanted) : pending.then(unwanted, wanted);
}
