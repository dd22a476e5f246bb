import { isThenable } from '@tellwhy/equality/values';
import type { RunningTest } from '../lifecycle/running-test.ts';
import type { Test, TestFunction } from './host.ts';

/**
 * Wraps a test's function so that it ends with its soft failures, because Mocha reports a test as
 * soon as its function ends.
 */
export function withVerdict(fn: TestFunction, test: Test, running: RunningTest): TestFunction {
  /** Returns the failure in a list, because `undefined` can be thrown too. */
  const failuresOf = (...thrown: unknown[]): unknown[] =>
    // `this.skip()` throws.
    test.pending ? thrown : running.verdict('add-frames', thrown);
  const end = (...thrown: unknown[]): void => {
    for (const failure of failuresOf(...thrown)) throw failure;
  };
  const call = (context: object, ...args: Parameters<TestFunction>): unknown => {
    try {
      return fn.apply(context, args);
    } catch (thrown) {
      return end(thrown);
    }
  };

  // Mocha knows that a test takes `done` by its number of parameters.
  if (fn.length > 0) {
    return function (done) {
      return call(this, (error) => done?.(...(error ? failuresOf(error) : failuresOf())));
    };
  }
  return function () {
    const result = call(this);
    return isThenable(result) ? result.then(() => end(), end) : end();
  };
}
