import { type Fields, isObject, isThenable, keysOf } from '@tellwhy/equality';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { demandFailure } from '../failures/failure.ts';
import { InspectablePromise, promptly } from './inspectable.ts';

/** Wraps a callback. The promise waits until it has been called, and fails if it throws. */
export type Run = <Args extends Loose[]>(
  callback?: (...args: Args) => unknown,
) => (...args: Args) => unknown;

export interface PromiseMaker {
  /** A promise for what `body` does. With two parameters, it gets `resolve` and `reject`. */
  (body: (runOrResolve: Loose, reject: (reason?: unknown) => void) => unknown): InspectablePromise;
  /** Waits for every promise in an array or object, however deep. */
  all(promises: unknown): InspectablePromise<Loose[]>;
  /** Waits for the first that is fulfilled. */
  any(promises: unknown): InspectablePromise;
  /** Waits until each has passed or failed, and gives them. Any other error rejects it. */
  settle(promises: unknown): InspectablePromise<InspectablePromise[]>;
  /** A promise for what `body` hands to a callback in Node's style, with the error first. */
  fromNode(body: (done: (error?: unknown, value?: unknown) => void) => unknown): InspectablePromise;
  resolve(value?: unknown): InspectablePromise;
  reject(reason?: unknown): InspectablePromise;
}

export const promise: PromiseMaker = Object.assign(
  (body: Loose): InspectablePromise => {
    if (typeof body !== 'function')
      throw new TypeError(`expect.promise() takes a function. It was given ${describeType(body)}.`);
    if (body.length === 2) return new InspectablePromise(body);
    return withRun(body);
  },
  {
    all,
    any,
    settle,
    fromNode,
    resolve: InspectablePromise.from,
    reject: (reason: unknown) => new InspectablePromise((_, reject) => reject(reason)),
  },
);

/** Gives `handler` the failure of `body`, whether that is thrown or comes later. */
export function withError(
  body: (run: Run) => unknown,
  handler: (error: Loose) => unknown,
): InspectablePromise {
  const outcome = promptly(() => promise(body).catch((error) => handler(demandFailure(error))));
  return InspectablePromise.from(outcome);
}

/** The value is the first that `body` or one of its callbacks gives. */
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

function all(within: unknown): InspectablePromise {
  return new InspectablePromise((resolve, reject) => {
    const promises = promisesIn(within);
    const tick = countdown(promises.length, () => resolve(promises.map((each) => each.value())));
    for (const each of promises) each.then(tick, reject);
  });
}

function any(within: unknown): InspectablePromise {
  return new InspectablePromise((resolve, reject) => {
    const promises = promisesIn(within);
    const tick = countdown(promises.length, () => {
      const reasons = promises.map((each) => each.reason());
      // Plugins read it as a list.
      const list = { ...reasons, length: reasons.length };
      reject(Object.assign(new AggregateError(reasons, 'aggregate error'), list));
    });
    for (const each of promises) each.then(resolve, tick);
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

function fromNode(body: Parameters<PromiseMaker['fromNode']>[0]): InspectablePromise {
  return new InspectablePromise((resolve, reject) => {
    body((error, value) => (error ? reject(error) : resolve(value)));
  });
}

/** Gives a function whose `count`th call leads to `onZero`. */
function countdown(count: number, onZero: () => void): () => void {
  let left = count + 1;
  const tick = (): void => {
    if (--left === 0) onZero();
  };
  tick();
  return tick;
}

function promisesIn(value: unknown, seen: Set<Fields> = new Set()): InspectablePromise[] {
  if (isThenable(value)) return [InspectablePromise.from(value)];
  if (!isObject(value) || seen.has(value)) return [];
  seen.add(value);
  return keysOf(value).flatMap((key) => promisesIn(value[key], seen));
}
