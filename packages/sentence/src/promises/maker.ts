import { type Fields, isObject, isThenable, keysOf } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { demandFailure } from '../failures/failure.ts';
import { leaveOut } from '../left-out.ts';
import { InspectablePromise, promptly } from './inspectable.ts';
import { countdown } from './lists.ts';
import { STATICS } from './statics.ts';

/** Wraps a callback. The promise waits until it has been called, and fails if it throws. */
export type Run = <Args extends Loose[]>(
  callback?: (...args: Args) => unknown,
) => (...args: Args) => unknown;

type Statics = typeof STATICS;

export interface PromiseMaker extends Statics {
  /** A promise for what `body` does. With two parameters, it gets `resolve` and `reject`. */
  (body: (runOrResolve: Loose, reject: (reason?: unknown) => void) => unknown): InspectablePromise;
  /** Waits for every promise in an array or object, however deep. */
  all(promises: unknown): InspectablePromise<Loose[]>;
  /** Waits for the first that is fulfilled. */
  any(promises: unknown): InspectablePromise;
  /**
   * Waits until each has passed or failed, and resolves to them. An error that is not a failed
   * assertion rejects it.
   */
  settle(promises: unknown): InspectablePromise<InspectablePromise[]>;
}

export const promise: PromiseMaker = Object.assign(
  (body: Loose): InspectablePromise => {
    if (typeof body !== 'function')
      throw new TypeError(`expect.promise() takes a function. It was given ${describeType(body)}.`);
    if (body.length === 2) return InspectablePromise.unhurried(body);
    return withRun(body);
  },
  STATICS,
  {
    all: (within: unknown) => InspectablePromise.from(promisesIn(within)).all(),
    any: (within: unknown) => InspectablePromise.from(promisesIn(within)).any(),
    settle,
  },
);
leaveOut(promise, 'expect.promise');

/** Calls `handler` if `body` fails, whether by throwing or by a rejection. */
export function withError(
  body: (run: Run) => unknown,
  handler: (error: Loose) => unknown,
): InspectablePromise {
  const outcome = promptly(() => promise(body).catch((error) => handler(demandFailure(error))));
  return InspectablePromise.from(outcome);
}

/**
 * Runs `body` and waits for its wrapped callbacks. It resolves to the first value that any of them
 * returns.
 */
function withRun(body: (run: Run) => unknown): InspectablePromise {
  return new InspectablePromise((resolve, reject) => {
    let open = 1;
    let first: unknown;
    const close = (value: unknown): void => {
      if (first === undefined) first = value;
      if (--open <= 0) resolve(first);
    };
    const perform = (action: () => unknown): unknown => {
      try {
        const result = promptly(action);
        if (isThenable(result)) result.then(close, reject);
        else close(result);
        return result;
      } catch (thrown) {
        return reject(thrown);
      }
    };
    const run: Run = (callback) => {
      open++;
      return (...args) => perform(() => callback?.(...args));
    };
    perform(() => body(run));
  });
}

function settle(within: unknown): InspectablePromise {
  const promises = promisesIn(within);
  const settled = new InspectablePromise((resolve) => {
    const tick = countdown(promises.length, resolve);
    for (const each of promises) each.then(tick, tick);
  });
  return settled.then(() => {
    for (const each of promises) if (each.isRejected()) demandFailure(each.reason());
    return promises;
  });
}

function promisesIn(value: unknown, seen: Set<Fields> = new Set()): InspectablePromise[] {
  if (isThenable(value)) return [InspectablePromise.from(value)];
  if (!isObject(value) || seen.has(value)) return [];
  seen.add(value);
  return keysOf(value).flatMap((key) => promisesIn(value[key], seen));
}
