import { AsyncResource, createHook } from 'node:async_hooks';
import type { TestContext } from 'node:test';

/**
 * The part of Node's own record of a test, a suite or a hook that is used here. The public API
 * gives neither the separate titles, nor the skipped tests, nor on Node 20 the running test.
 */
export interface TestResource extends AsyncResource {
  readonly name: string;
  readonly parent: TestResource | null;
  readonly signal: AbortSignal;
  readonly timeout: number | null;
  readonly passed: boolean;
  readonly skipped: boolean;
  readonly isTodo: boolean;
  readonly cancelled: boolean;
  readonly error: (Error & { code?: string; failureType?: string }) | null;
  readonly loc?: { readonly file?: string; readonly line?: number; readonly column?: number };
  /** The root's diagnostics mention the errors that belong to no test. */
  readonly diagnostics: readonly string[];
  /** Since Node 22. */
  readonly entryFile?: string;
  readonly filtered?: boolean;
  readonly expectFailure?: unknown;
  /**
   * It is set under `--test-rerun-failures`, for a test that passed before and is not run again.
   */
  readonly passedAttempt?: number;
}

/** One call of a test's function or of a hook. */
export interface Step {
  readonly owner: TestResource;
  /** The context of the test for which the function or the hook runs. */
  readonly context: TestContext;
  readonly args: unknown[];
  call(args: unknown[]): unknown;
}

/** Sees every test that node:test makes, without loading it: a forked child inherits `--import`. */
export class Resources {
  readonly #all: TestResource[] = [];
  readonly #bySignal = new Map<AbortSignal, TestResource>();
  #indexed = 0;
  /** `process.argv[1]` as Node found it when it made the root. */
  argument: string | undefined;

  constructor(around: (step: Step) => unknown) {
    function runInAsyncScope(
      this: TestResource,
      action: (...args: unknown[]) => unknown,
      context: TestContext,
      ...args: unknown[]
    ): unknown {
      const call = (given: unknown[]): unknown => action.apply(context, given);
      const step = { owner: this, context, args, call };
      return AsyncResource.prototype.runInAsyncScope.call(this, () => around(step));
    }
    const init = (_id: number, type: string, _trigger: number, resource: object): void => {
      // The resource has no fields yet, as its constructor is still running.
      if (type !== 'Test') return;
      if (this.#all.length === 0) this.argument = process.argv[1];
      this.#all.push(Object.assign(resource as TestResource, { runInAsyncScope }));
    };
    createHook({ init }).enable();
  }

  /** Tests and suites. Hooks and the root have no parent. */
  get tests(): TestResource[] {
    return this.#all.filter(({ parent }) => parent);
  }

  get root(): TestResource | undefined {
    return this.#all[0];
  }

  /** Returns undefined for the context of a suite or of the root. */
  testOf(context: TestContext | undefined): TestResource | undefined {
    if (typeof context?.after !== 'function') return undefined;
    for (; this.#indexed < this.#all.length; this.#indexed++) {
      const resource = this.#all[this.#indexed];
      if (resource.parent) this.#bySignal.set(resource.signal, resource);
    }
    return this.#bySignal.get(context.signal);
  }
}

export function titlesOf(test: TestResource): string[] {
  return test.parent ? [...titlesOf(test.parent), test.name] : [];
}
