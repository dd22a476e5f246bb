import { AsyncResource, createHook } from 'node:async_hooks';
import type { TestContext } from 'node:test';

/**
 * The part of Node's own record of a test, a suite or a hook that is used here. The public API
 * has no way to the titles one by one, nor to skipped tests, nor on Node 20 to the running test.
 */
export interface TestResource extends AsyncResource {
  readonly name: string;
  readonly parent: TestResource | null;
  readonly signal: AbortSignal;
  readonly passed: boolean;
  readonly skipped: boolean;
  readonly isTodo: boolean;
  /** Since Node 22. */
  readonly entryFile?: string;
  readonly filtered?: boolean;
  readonly expectFailure?: unknown;
}

type Around = (context: TestContext, call: () => unknown) => unknown;

/** Sees every test that node:test makes, without loading it: a forked child inherits `--import`. */
export class Resources {
  readonly #all: TestResource[] = [];
  readonly #bySignal = new Map<AbortSignal, TestResource>();
  #indexed = 0;

  /** `around` gets each call of a test's function or of a hook, with the context that it is for. */
  constructor(around: Around) {
    function runInAsyncScope(
      this: AsyncResource,
      action: (...args: unknown[]) => unknown,
      context: TestContext,
      ...args: unknown[]
    ): unknown {
      const call = (): unknown => action.apply(context, args);
      return AsyncResource.prototype.runInAsyncScope.call(this, () => around(context, call));
    }
    const init = (_id: number, type: string, _trigger: number, resource: object): void => {
      // Its constructor has yet to give it its fields.
      if (type === 'Test')
        this.#all.push(Object.assign(resource as TestResource, { runInAsyncScope }));
    };
    createHook({ init }).enable();
  }

  /** Tests and suites. Hooks and the root have no parent. */
  get tests(): TestResource[] {
    return this.#all.filter(({ parent }) => parent);
  }

  /** Nothing for the context of a suite, or of the root. */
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
