import { isThenable } from '@tellwhy/equality';
import { AssertionError, type Entry, startStackAt } from '../report/assertion-error.ts';
import { describeSettlement, notAPromise } from '../report/failures.ts';
import { type Chain, useOf } from './chain.ts';

/**
 * Waits for the promise of a `.resolves` or `.rejects` chain, and hands what it settled with to
 * `assert`. That also gets the error to fail with, which is made now, while the user's line is
 * still on the stack.
 */
export function whenSettled(
  chain: Chain,
  name: string,
  entry: Entry,
  assert: (value: unknown, error: AssertionError) => unknown,
): PromiseLike<unknown> {
  const { received, promise } = chain;
  const pending: unknown = typeof received === 'function' ? received() : received;
  if (!isThenable(pending)) {
    throw startStackAt(new AssertionError(notAPromise(useOf(chain, name), received)), entry);
  }
  const error = startStackAt(new AssertionError(), entry);
  const wanted = (value: unknown): unknown => assert(value, error);
  const unwanted = (value: unknown): never => {
    throw describeSettlement(error, useOf(chain, name), value);
  };
  return promise === 'resolves' ? pending.then(wanted, unwanted) : pending.then(unwanted, wanted);
}
