import type { Fields } from '@tellwhy/equality/values';

// The parts of Vitest and chai that are used here. Vitest is optional, so its types are not imported.

/** A test, a suite or a file. */
export interface Task {
  readonly type?: string;
  readonly name?: string;
  readonly timeout?: number;
  readonly mode?: string;
  readonly fails?: boolean;
  readonly concurrent?: boolean;
  readonly suite?: Task;
  readonly file?: Task;
  readonly tasks?: readonly Task[];
  /** A test gets its `startTime` when it begins, and its `duration` when it has ended. */
  result?: { state: string; errors?: Fields[]; startTime?: number; duration?: number };
  /** The test's assertions that have not settled yet. */
  readonly promises?: readonly Promise<unknown>[];
  onFinished?: (() => void)[];
}

export type Way = 'resolves' | 'rejects';

export interface Flags {
  object: unknown;
  negate?: boolean;
  message?: string;
  promise?: Way;
  soft?: boolean;
  /** The name of the matcher that was called. */
  _name?: string;
  /** Made at `.resolves`, `.rejects` or a poll. Its stack becomes that of the failure. */
  error?: Error;
  _isLastPollAttempt?: boolean;
  /** The function of a poll, since Vitest 4.1. */
  '_poll.fn'?: unknown;
  'vitest-test'?: Task;
}

export interface ChaiAssertion extends Fields {
  __flags: Flags;
}

export type ChaiMethod = (this: ChaiAssertion, ...args: unknown[]) => unknown;

interface MatcherUtils {
  EXPECTED_COLOR(text: string): string;
  stringify(value: unknown, maxDepth: number, options: object): string;
}

export interface HostExpect extends Fields {
  (received: unknown, message?: unknown): ChaiAssertion;
  getState(): { assertionCalls: number; currentTestName?: string; snapshotState?: unknown };
  anything(): { getMatcherContext(): { utils: MatcherUtils } };
  stringMatching(pattern: string): object;
  not: Fields;
}

/** The `vitest` module. */
export interface Vitest {
  expect: HostExpect;
  chai: {
    expect: Fields & { extend(expect: HostExpect, matchers: object): unknown };
    Assertion: { prototype: Record<string, ChaiMethod> };
    AssertionError: new () => Error;
    util: { addProperty(owner: object, name: string, get: (this: ChaiAssertion) => unknown): void };
  };
  vi: Fields & { waitFor(callback: () => unknown, options?: unknown): Promise<unknown> };
  beforeEach(hook: (context: { task: Task }) => void): void;
  inject(key: string): unknown;
  /** The snapshot matchers, for custom ones to build on. */
  Snapshots?: object;
}

export function hostGlobal<T>(key: string): T {
  return Reflect.get(globalThis, Symbol.for(key));
}

/** Returns Vitest's own list of equality testers, and not a copy. */
export function equalityTesters(): unknown[] {
  return hostGlobal<{ customEqualityTesters: unknown[] }>('$$jest-matchers-object')
    .customEqualityTesters;
}

export function hostState(): {
  filepath?: string;
  current?: Task;
  evaluatedModules?: { getModuleById(id: string): { meta?: { sourceMap?: string } } | undefined };
} {
  return Reflect.get(globalThis, '__vitest_worker__') ?? {};
}

export function currentTest(): Task | undefined {
  const task = hostState().current;
  return task?.type === 'test' ? task : undefined;
}
