import { isThenable } from '@tellwhy/equality/values';
import type { AssertionError } from '../report/assertion-error.ts';
import type { Entry } from '../report/error-stack.ts';
import { plainFirstLine } from '../report/plain-failure.ts';
import { settings } from '../settings.ts';
import { concurrentTest, session } from '../state.ts';
import type { LooseEnd } from '../strict/loose-end.ts';
import { begin, finish, finishWhenAwaited } from '../strict/loose-ends.ts';
import { type Chain, useOf } from './chain.ts';
import { isInJestsFailingTest } from './jest-failing.ts';
import { pollUntilPassing } from './poll.ts';
import { type Assert, whenSettled } from './promises.ts';

const NEVER_RAN = 'expect.poll() was not awaited, so it never ran.';

/**
 * Runs a matcher in the way that its chain asks for: at once, on a promise, softly or by polling.
 * `early` is the error for a chain with a promise, from `earlyError`.
 */
export function perform(
  chain: Chain,
  name: string,
  entry: Entry,
  early: AssertionError | undefined,
  assert: Assert,
): unknown {
  const { options } = chain;
  finish(options?.unused);
  const start = (): unknown => {
    if (options?.poll !== undefined) return pollUntilPassing(chain, name, entry, assert);
    return early === undefined
      ? assert(chain.received, undefined)
      : whenSettled(chain, name, early, assert);
  };
  // Without a runner, a soft failure is thrown at once, as nothing would report it later.
  const started = options?.isSoft && session.hasRunner ? softly(start) : start();
  if (!isThenable(started)) return started;

  const isPoll = options?.poll !== undefined;
  const result = isPoll ? started : (session.runner.follow?.(started) ?? started);
  if (settings.strict === false && !isPoll) return result;
  const heading = plainFirstLine(useOf(chain, name), '');
  const end: LooseEnd = begin(
    {
      kind: 'not-awaited',
      heading,
      owner: concurrentTest(),
      fault: isPoll ? NEVER_RAN : undefined,
    },
    entry,
  );
  return finishWhenAwaited(result, end);
}

function softly(start: () => unknown): unknown {
  const putOff = (error: unknown): void => {
    if (isInJestsFailingTest()) throw error;
    session.state.suppressedErrors.push(error instanceof Error ? error : new Error(String(error)));
  };
  try {
    const result = start();
    return isThenable(result) ? result.then(undefined, putOff) : result;
  } catch (error) {
    return putOff(error);
  }
}
