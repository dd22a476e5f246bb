import { editFrames } from '@tellwhy/stack';
import type { ChaiAssertion, Flags, Way } from './host.ts';
import { isWrapped } from './matchers.ts';
import { tryToLoad, worker } from './worker.ts';

type Handler = (value: unknown) => unknown;

/**
 * Wraps `.resolves` and `.rejects`, so that Tellwhy writes the failure of a promise that settles
 * the wrong way. Vitest still does the waiting.
 */
export function wrapPromises(): void {
  const { Assertion, util } = worker.vitest.chai;
  const [resolves, rejects] = ['resolves', 'rejects'].map(
    (way) => Object.getOwnPropertyDescriptor(Assertion.prototype, way)?.get as () => unknown,
  );
  // Vitest finds an inline snapshot by counting frames from a function of one of these names.
  util.addProperty(Assertion.prototype, 'resolves', function __VITEST_RESOLVES__(): unknown {
    return start(this, 'resolves', resolves);
  });
  util.addProperty(Assertion.prototype, 'rejects', function __VITEST_REJECTS__(): unknown {
    return start(this, 'rejects', rejects);
  });
}

/** Adds the values behind the last try to the failure of `vi.waitFor`. */
export function wrapWaitFor(): void {
  const { vi } = worker.vitest;
  const { waitFor } = vi;
  vi.waitFor = (retried, options) => {
    let hasThrown = false;
    const waiting = waitFor(() => {
      try {
        return retried();
      } catch (thrown) {
        hasThrown = true;
        throw thrown;
      }
    }, options);
    // After a first try that passes, the test goes on in the same microtask as without us.
    if (!hasThrown) return waiting;
    return waiting.catch((thrown) => {
      if (worker.core !== undefined) tryToLoad()?.addValuesOfLastTry(thrown, { retried });
      throw thrown;
    });
  };
}

function start(assertion: ChaiAssertion, way: Way, original: () => unknown): unknown {
  const flags = assertion.__flags;
  const { object } = flags;
  let refused: { value: unknown } | undefined;
  const standIn = (value: unknown): unknown => {
    if (typeof (value as PromiseLike<unknown> | undefined)?.then === 'function')
      return watched(value, way, flags);
    refused = { value };
    return value;
  };
  flags.object =
    way === 'rejects' && typeof object === 'function' ? () => standIn(object()) : standIn(object);
  try {
    const chain = original.call(assertion);
    if (flags.error !== undefined) Error.captureStackTrace?.(flags.error, start);
    return chain;
  } catch (error) {
    if (refused !== undefined && error instanceof TypeError)
      tryToLoad()?.showRefused(error, refused.value);
    throw error;
  } finally {
    flags.object = object;
  }
}

/**
 * A real promise, so that `Promise.resolve` leaves it as it is. Its `then` hands Vitest's two
 * handlers straight to the user's promise, and so a matcher runs in the same microtask as without us.
 */
function watched(promise: unknown, way: Way, flags: Flags): Promise<void> {
  const guard =
    (handler: Handler, isWanted: boolean): Handler =>
    (value) => {
      try {
        return handler(value);
      } catch (thrown) {
        dropOwnFrames(flags.error);
        if (isWanted || !isWrapped(flags._name ?? '')) throw thrown;
        throw tryToLoad()?.explainSettlement(flags, value, thrown) ?? thrown;
      }
    };
  let source = promise as PromiseLike<unknown>;
  const then = (onValue: Handler, onReason: Handler): unknown =>
    source.then(guard(onValue, way === 'resolves'), guard(onReason, way === 'rejects'));
  // Since 4.1, Vitest passes a thenable through `Promise.resolve`, which is detected by its read of
  // `constructor`.
  const adopt = (): unknown => {
    source = Promise.resolve(source);
    return Promise;
  };
  return Object.defineProperty(Object.assign(Promise.resolve(), { then }), 'constructor', {
    get: adopt,
  });
}

/**
 * Drops Vitest's and Tellwhy's frames from the top of the stack of `error`, which Vitest gives to a
 * failure.
 */
export function dropOwnFrames(error: Error | undefined): void {
  if (error === undefined) return;
  editFrames(error, (frames) => {
    const at = frames.findIndex(({ name }) =>
      /__VITEST_(?:RESOLVES|REJECTS|POLL_CHAIN)__/.test(name),
    );
    if (at === -1) return frames;
    // Vitest itself skips this many frames with a place to reach the user's.
    const own = frames[at].name.includes('POLL') ? 1 : 3;
    return frames
      .slice(at)
      .filter(({ path }) => path !== '')
      .slice(own);
  });
}
