import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { TimeoutError } from './bluebird.ts';
import { InspectablePromise } from './inspectable.ts';
import type { Fold, Visit } from './lists.ts';

type Action = (...args: Loose[]) => unknown;
type Promising = (...args: Loose[]) => InspectablePromise;

interface Deferred {
  promise: InspectablePromise;
  resolve(value?: unknown): void;
  reject(reason?: unknown): void;
}

const { from: resolve } = InspectablePromise;

/** The functions of Bluebird 2 that `expect.promise` has too. */
export const STATICS = {
  Promise: InspectablePromise,
  AggregateError,
  RangeError,
  TimeoutError,
  TypeError,
  resolve: (value?: unknown): InspectablePromise => resolve(value),
  cast: (value?: unknown): InspectablePromise => resolve(value),
  fulfilled: (value?: unknown): InspectablePromise => resolve(value),
  reject,
  rejected: reject,
  attempt,
  try: attempt,
  defer,
  pending: defer,
  fromNode,
  method,
  promisify,
  promisifyAll,
  is: (value: unknown): boolean => value instanceof InspectablePromise,
  props: (fields: unknown): InspectablePromise => resolve(fields).props(),
  race: (items: unknown): InspectablePromise => resolve(items).race(),
  map: (items: unknown, visit: Visit): InspectablePromise => resolve(items).map(visit),
  each: (items: unknown, visit: Visit): InspectablePromise => resolve(items).each(visit),
  filter: (items: unknown, keeps: Visit): InspectablePromise => resolve(items).filter(keeps),
  reduce: (items: unknown, fold: Fold, initial?: unknown): InspectablePromise =>
    resolve(items).reduce(fold, initial),
  join: (...items: Loose[]): InspectablePromise =>
    typeof items.at(-1) === 'function'
      ? resolve(items.slice(0, -1)).spread(items.at(-1))
      : resolve(items).all(),
  delay: (
    ...args: [milliseconds: number] | [value: unknown, milliseconds: number]
  ): InspectablePromise =>
    args.length === 1 ? resolve().delay(args[0]) : resolve(args[0]).delay(args[1]),
};

function reject(reason?: unknown): InspectablePromise {
  return new InspectablePromise((_, fail) => fail(reason));
}

function attempt(action: () => unknown): InspectablePromise {
  return new InspectablePromise((fulfil) => fulfil(action()));
}

function defer(): Deferred {
  const deferred = {} as Deferred;
  deferred.promise = new InspectablePromise((fulfil, fail) => {
    deferred.resolve = fulfil;
    deferred.reject = fail;
  });
  return deferred;
}

/** A promise for what `body` hands to a callback in Node's style. Several values make an array. */
function fromNode(
  body: (done: (error?: unknown, ...values: unknown[]) => void) => unknown,
): InspectablePromise {
  return new InspectablePromise((fulfil, fail) => {
    body((error, ...values) =>
      error ? fail(error) : fulfil(values.length > 1 ? values : values[0]),
    );
  });
}

function method(action: Action): Promising {
  return function (this: unknown, ...args: unknown[]): InspectablePromise {
    return attempt(() => action.apply(this, args));
  };
}

function promisify(action: Action, receiver?: unknown): Promising {
  if (typeof action !== 'function')
    throw new TypeError(`promisify() takes a function. It was given ${describeType(action)}.`);
  return function (this: unknown, ...args: unknown[]): InspectablePromise {
    return fromNode((done) => action.call(receiver ?? this, ...args, done));
  };
}

/** Gives each method, own or inherited, a version that returns a promise. It reads no getter. */
function promisifyAll(target: Loose, { suffix = 'Async' }: { suffix?: string } = {}): Loose {
  const roots = [null, Object.prototype, Function.prototype, Array.prototype];
  for (let owner = target; !roots.includes(owner); owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const isPublic = name !== 'constructor' && !name.startsWith('_') && !name.endsWith(suffix);
      if (typeof value !== 'function' || !isPublic) continue;
      target[name + suffix] ??= promisify((...args) => target[name](...args));
    }
  }
  return target;
}
