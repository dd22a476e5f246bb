import { isThenable } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { type Callback, type Executor, NativePromise } from './bluebird.ts';
import { ListMethods } from './lists.ts';
import { afterThisTurn } from './turn.ts';

type State = 'pending' | 'fulfilled' | 'rejected';
type Reaction = () => void;
type Catching =
  [onRejected?: Callback<Loose>] | [...filters: unknown[], onRejected: Callback<Loose>];

/** How many calls of `promptly` are in progress. */
let hurry = 0;

/**
 * The reactions that became ready during those calls. Each is also queued as a microtask, but runs
 * only once.
 */
const due: Reaction[] = [];

let captured: [resolve: (value: Loose) => void, reject: (reason: unknown) => void];

/** The executor that all promises share, which saves a closure for every passing assertion. */
function capture(...settlers: typeof captured): void {
  captured = settlers;
}

function ignore(): void {}

function admits(filter: Loose, reason: unknown): boolean {
  const isClass = filter === Error || filter.prototype instanceof Error;
  return isClass ? reason instanceof filter : Boolean(filter(reason));
}

/** A native promise whose state can be read synchronously. */
export class InspectablePromise<T = Loose> extends ListMethods<T, InspectablePromise> {
  readonly #settlers = captured;
  #state: State = 'pending';
  #isUnhurried = false;
  #outcome: Loose = undefined;
  #reactions: Reaction[] | undefined = undefined;

  static {
    // This makes `super()` skip the classes in between, which have only methods. Running their
    // constructors doubled the cost of a passing sentence.
    Object.setPrototypeOf(InspectablePromise, NativePromise);
  }

  static override get [Symbol.species](): PromiseConstructor {
    return NativePromise;
  }

  /**
   * @internal Returns `value` if it is an `InspectablePromise`, and otherwise one that follows it.
   */
  static from(value?: unknown): InspectablePromise {
    return value instanceof InspectablePromise ? value : new InspectablePromise().follow(value);
  }

  /** @internal If `executor` leaves it pending, its reactions wait for a turn of the event loop. */
  static unhurried(executor: Executor): InspectablePromise {
    const promise = new InspectablePromise(executor);
    promise.#isUnhurried = true;
    return promise;
  }

  constructor(executor?: Executor) {
    super(capture);
    if (executor !== undefined) this.#execute(executor);
  }

  isPending(): boolean {
    return this.#state === 'pending';
  }

  isFulfilled(): boolean {
    return this.#state === 'fulfilled';
  }

  /** A rejection counts as handled once this has reported it. */
  isRejected(): boolean {
    if (this.#state === 'rejected') this.markHandled();
    return this.#state === 'rejected';
  }

  value(): T {
    if (this.isFulfilled()) return this.#outcome;
    throw new TypeError(`The promise has no value: it is ${this.#state}.`);
  }

  reason(): Loose {
    if (this.isRejected()) return this.#outcome;
    throw new TypeError(`The promise has no reason: it is ${this.#state}.`);
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise.
  override then(onFulfilled?: Callback<T>, onRejected?: Callback<Loose>): InspectablePromise {
    const next = new InspectablePromise();
    this.#subscribe(() => {
      const callback = this.isFulfilled() ? onFulfilled : onRejected;
      if (typeof callback !== 'function') return next.#settle(this.#state, this.#outcome);
      try {
        next.follow(callback(this.#outcome));
      } catch (thrown) {
        next.#settle('rejected', thrown);
      }
    });
    return next;
  }

  /**
   * Error classes or predicates may come before the callback, which then gets only the reasons that
   * match.
   */
  override catch(...args: Catching): InspectablePromise {
    const onRejected: Loose = args.at(-1);
    if (args.length < 2) return this.then(undefined, onRejected);
    return this.then(undefined, (reason) => {
      if (args.slice(0, -1).some((filter) => admits(filter, reason))) return onRejected(reason);
      throw reason;
    });
  }

  override finally(action?: (() => unknown) | null): InspectablePromise {
    const after = (): InspectablePromise => InspectablePromise.from(action?.()).then(() => this);
    return this.then(after, after);
  }

  /** Another name for `catch`. */
  caught(...args: Catching): InspectablePromise {
    return this.catch(...args);
  }

  /** Another name for `finally`. */
  lastly(action?: () => unknown): InspectablePromise {
    return this.finally(action);
  }

  /** Lets `JSON.stringify` show the state. */
  toJSON(): object {
    const [isFulfilled, isRejected] = [this.#state === 'fulfilled', this.#state === 'rejected'];
    return {
      isFulfilled,
      isRejected,
      fulfillmentValue: isFulfilled ? this.#outcome : undefined,
      rejectionReason: isRejected ? this.#outcome : undefined,
    };
  }

  /** @internal */
  protected create(executor: Executor): InspectablePromise {
    return new InspectablePromise(executor);
  }

  /** @internal Keeps its rejection from being reported as unhandled. */
  markHandled(): void {
    NativePromise.prototype.then.call(this, undefined, ignore);
  }

  /** @internal */
  protected follow(value: unknown): this {
    if (!isThenable(value)) {
      this.#settle('fulfilled', value);
    } else if (value === this) {
      this.#settle('rejected', new TypeError('A promise cannot wait for itself.'));
    } else {
      (value instanceof InspectablePromise ? value : NativePromise.resolve(value)).then(
        (result: unknown) => this.#settle('fulfilled', result),
        (reason: unknown) => this.#settle('rejected', reason),
      );
    }
    return this;
  }

  #execute(executor: Executor): void {
    let isDecided = false;
    const once =
      (action: (outcome: unknown) => unknown) =>
      (outcome: unknown): void => {
        if (isDecided) return;
        isDecided = true;
        action(outcome);
      };
    const reject = once((reason) => this.#settle('rejected', reason));
    try {
      executor(
        once((value) => this.follow(value)),
        reject,
      );
    } catch (thrown) {
      reject(thrown);
    }
  }

  #settle(state: State, outcome: unknown): void {
    this.#state = state;
    this.#outcome = outcome;
    const settle = this.#settlers[state === 'fulfilled' ? 0 : 1];
    if (this.#isUnhurried) afterThisTurn(settle.bind(undefined, outcome));
    else settle(outcome);
    if (hurry > 0) for (const reaction of this.#reactions ?? []) due.push(reaction);
    this.#reactions = undefined;
  }

  #subscribe(action: Reaction): void {
    let hasRun = false;
    const reaction = (): void => {
      if (hasRun) return;
      hasRun = true;
      action();
    };
    NativePromise.prototype.then.call(this, reaction, reaction);
    if (this.isPending()) {
      this.#reactions ??= [];
      this.#reactions.push(reaction);
    } else if (hurry > 0) {
      due.push(reaction);
    }
  }
}

/**
 * Runs `action`, and at once any promise reactions that are ready. It returns the value or throws
 * the failure, and returns a promise only if it really has to wait. So an assertion that is written
 * with `then` is still synchronous when its parts are.
 */
export function promptly(action: () => unknown): unknown {
  const mark = due.length;
  hurry++;
  try {
    const result = action();
    if (!isThenable(result)) return result;
    const promise = InspectablePromise.from(result);
    while (promise.isPending() && due.length > mark) {
      for (const reaction of due.splice(mark)) reaction();
    }
    if (promise.isRejected()) throw promise.reason();
    return promise.isPending() ? promise : promise.value();
  } finally {
    if (--hurry === 0 && due.length > 0) due.length = 0;
  }
}

/** Like `promptly`, but it always returns a promise. */
export function attemptPromptly(action: () => unknown): InspectablePromise {
  return new InspectablePromise((resolve) => resolve(promptly(action)));
}
