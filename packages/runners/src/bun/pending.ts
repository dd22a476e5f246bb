import { session, settings } from '@tellwhy/expect';

// Taken once, as tests fake the timers.
const { setImmediate } = globalThis;

/** Bun waits for a `.resolves` or `.rejects` that its test did not, and fails the test with it. */
export class PendingAssertions {
  readonly #byTest = new WeakMap<object, Set<PromiseLike<unknown>>>();

  /** The promise that is given back is the user's to handle. If it is left to reject, Bun fails the test. */
  follow(assertion: PromiseLike<unknown>): PromiseLike<unknown> {
    // Strict mode fails such a test without waiting.
    if (settings.strict === true) return assertion;
    const { state } = session;
    const pending = this.#byTest.get(state) ?? new Set();
    const settle = (): void => void pending.delete(settled);
    const settled: PromiseLike<void> = assertion.then(settle, settle);
    this.#byTest.set(state, pending.add(settled));
    // An unhandled rejection does not count as the failure that such a test must have.
    if (!state.testFailing) return assertion.then();
    assertion.then(undefined, (error) => state.suppressedErrors.push(error));
    return assertion;
  }

  /** Nothing when the test with this `state` has none. */
  waitFor(state: object): Promise<void> | undefined {
    const pending = this.#byTest.get(state);
    if (pending === undefined || pending.size === 0) return undefined;
    // Bun looks for unhandled rejections once the microtasks have run.
    return Promise.all(pending).then(() => new Promise((resolve) => setImmediate(resolve)));
  }
}
