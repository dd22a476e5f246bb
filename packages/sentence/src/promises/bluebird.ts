import type { Loose } from '@tellwhy/mock';
import { leaveOut } from '../left-out.ts';

export type Executor = (
  resolve: (value?: unknown) => void,
  reject: (reason?: unknown) => void,
) => void;
export type Callback<T> = ((outcome: T) => unknown) | null | undefined;

// These are read at load, because a test may replace them.
export const NativePromise: PromiseConstructor = Promise;
const { setTimeout, clearTimeout }: Loose = globalThis;

export class TimeoutError extends Error {
  override name = 'TimeoutError';
}

/**
 * The methods that Bluebird 2 adds to promises. Unexpected uses Bluebird, so its plugins rely on
 * them. `Next` is the class of the promises that these methods return.
 */
export abstract class BluebirdMethods<
  T,
  Next extends BluebirdMethods<Loose, Next>,
> extends NativePromise<T> {
  static {
    leaveOut(BluebirdMethods.prototype, 'promise');
  }

  abstract isPending(): boolean;
  // biome-ignore lint/suspicious/noThenProperty: it is a promise.
  abstract override then(onFulfilled?: Callback<T>, onRejected?: Callback<Loose>): Next;
  /** @internal */
  protected abstract create(executor: Executor): Next;

  /** True once it is fulfilled or rejected. */
  isResolved(): boolean {
    return !this.isPending();
  }

  /** Waits for `action`, and keeps the value. */
  tap(action: (value: T) => unknown): Next {
    return this.then((value) => this.adopt(action(value)).return(value));
  }

  return(value?: unknown): Next {
    return this.then(() => value);
  }

  thenReturn(value?: unknown): Next {
    return this.return(value);
  }

  throw(reason?: unknown): Next {
    return this.then(() => {
      throw reason;
    });
  }

  thenThrow(reason?: unknown): Next {
    return this.throw(reason);
  }

  /** Resolves to a property of the value. A negative number counts from the end. */
  get(key: PropertyKey): Next {
    return this.then((value: Loose) =>
      typeof key === 'number' && key < 0 ? value[Math.max(0, value.length + key)] : value[key],
    );
  }

  /** Calls a method of the value. */
  call(name: PropertyKey, ...args: unknown[]): Next {
    return this.then((value: Loose) => value[name](...args));
  }

  /** Never rejects. Its value tells how this promise has ended. */
  reflect(): Next {
    const inspection = (): object =>
      Object.fromEntries(
        ['isPending', 'isResolved', 'isFulfilled', 'isRejected', 'value', 'reason'].map((name) => [
          name,
          () => (this as Loose)[name](),
        ]),
      );
    return this.then(inspection, inspection);
  }

  /** Ends a chain. A rejection that nothing handles is reported as unhandled. */
  done(onFulfilled?: Callback<T>, onRejected?: Callback<Loose>): void {
    this.then(onFulfilled, onRejected);
  }

  /** Hands the outcome to a callback in Node's style, with the error first. */
  asCallback(callback?: (error: Loose, value?: T) => unknown): this {
    if (typeof callback === 'function')
      this.then(
        (value) => callback(null, value),
        (reason) => callback(reason || new Error(String(reason))),
      );
    return this;
  }

  nodeify(callback?: (error: Loose, value?: T) => unknown): this {
    return this.asCallback(callback);
  }

  delay(milliseconds: number): Next {
    return this.tap(() => this.create((resolve) => setTimeout(resolve, milliseconds)));
  }

  timeout(milliseconds: number, message = 'operation timed out'): Next {
    return this.create((resolve, reject) => {
      const timer = setTimeout(() => reject(new TimeoutError(message)), milliseconds);
      this.then(resolve, reject).then(() => clearTimeout(timer));
    });
  }

  /** @internal */
  protected adopt(value: unknown): Next {
    return this.create((resolve) => resolve(value));
  }
}
