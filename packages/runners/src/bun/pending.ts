import { session, settings } from '@tellwhy/expect';

// This is read at load, because tests fake the timers.
const { setImmediate } = globalThis;

/** Bun waits for a `.resolves` or `.rejects` that its test did not, and fails the test with it. */
export class PendingAssertions {
  readonly #byTest = new WeakMap<object, Set<PromiseLike<unknown>>>();

  /** Returns a promise that the user has to handle. If it rejects unhandled, Bun fails the test. */
  follow(assertion: PromiseLike<unknown>): PromiseLike<unknown> {
    // Strict mode fails such a test without waiting.
    if (settings.strict === true) return assertion;
    const { state } = session;
    const pending = this.#byTest.get(state) ?? new Set();
    const settle = (): void => void pending.delete(settled);
    const settled: PromiseLike<void> = assertion.then(settle, settle);
    this.#byTest.set(state, pending.add(settled));
    // In a `test.failing`, Bun would not count an unhandled rejection as the expected failure.
    if (!state.testFailing) return assertion.then();
    assertion.then(undefined, (error) => state.suppressedErrors.push(error));
    return assertion;
  }

  /** Returns undefined if the test with this `state` has no pending assertion. */
  waitFor(state: object): Promise<void> | undefined {
    const pending = this.#byTest.get(state);
    if (pending === undefined || pending.size === 0) return undefined;
    // Bun looks for unhandled rejections once the microtasks have run.
    return Promise.all(pending).then(() => new Promise((resolve) => setImmediate(resolve)));
  }
}
