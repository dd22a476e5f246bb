import type { Fields } from '@tellwhy/equality';

// The parts of Vitest and chai that are used here. Vitest is optional, so its types are not imported.

export interface Task {
  result?: { state: string; errors?: unknown[] };
  onFinished?: (() => void)[];
}

export interface Flags {
  object: unknown;
  negate?: boolean;
  message?: string;
  promise?: 'resolves' | 'rejects';
  soft?: boolean;
  /** The name of the matcher that was called. */
  _name?: string;
  /** The function at which chai starts a stack. */
  ssfi: () => unknown;
  /** Made at `.resolves`, `.rejects` or a poll. Its stack becomes that of the failure. */
  error?: Error;
  'vitest-test'?: Task;
}

export interface ChaiAssertion extends Fields {
  __flags: Flags;
}

export type ChaiMethod = (this: ChaiAssertion, ...args: unknown[]) => unknown;

export interface HostExpect extends Fields {
  (received: unknown, message?: string): ChaiAssertion;
  getState(): { assertionCalls: number };
  anything(): { getMatcherContext(): { utils: { EXPECTED_COLOR(text: string): string } } };
  not: Fields;
}

export interface TestContext {
  task: Task;
  expect: HostExpect;
}

export interface Runner {
  getCurrentTest(): Task | undefined;
  prototype: { extendTaskContext(context: TestContext): TestContext };
}

/** The `vitest` module. */
export interface Vitest {
  expect: HostExpect;
  chai: {
    expect: Fields & {
      (received: unknown, message?: string): ChaiAssertion;
      extend(expect: HostExpect, matchers: object): unknown;
    };
    Assertion: { prototype: Record<string, ChaiMethod> };
    AssertionError: new () => Error;
    util: { addMethod(owner: object, name: string, method: ChaiMethod): void };
  };
  TestRunner?: Runner;
  /** The snapshot matchers, for custom ones to build on. */
  Snapshots?: object;
}

export function hostGlobal<T>(key: string): T {
  return Reflect.get(globalThis, Symbol.for(key));
}
