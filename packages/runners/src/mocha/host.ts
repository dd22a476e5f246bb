import { createRequire } from 'node:module';
import { attempt } from '@tellwhy/equality/runtime';

// The parts of Mocha that are used here. Mocha is optional, so its types are not imported.

export type TestFunction = (this: object, done?: (error?: unknown) => void) => unknown;

export interface Test {
  readonly file?: string;
  readonly state?: string;
  readonly pending?: boolean;
  readonly timedOut?: boolean;
  readonly err?: unknown;
  fn?: TestFunction;
  titlePath(): string[];
  timeout(): number;
  /** Returns the first try if this test is a retry. */
  retriedTest(): Test | undefined;
}

export interface Hook {
  readonly fn?: unknown;
  /** It is set only by a failure. */
  readonly state?: string;
  /** Absent until it has run. */
  readonly duration?: number;
}

export interface Suite {
  readonly file?: string;
  /** Mocha's own list, in the order in which it runs them. */
  getHooks(name: 'beforeAll' | 'beforeEach' | 'afterEach'): Hook[];
  titlePath(): string[];
  readonly tests: readonly Test[];
  readonly suites: readonly Suite[];
  /** Whether the run has a `.only`. Mocha has then dropped the other tests, in all files. */
  hasOnly(): boolean;
}

/** The `this` of a hook. */
export interface HookContext {
  readonly currentTest: Test;
  readonly test: {
    readonly parent: Suite;
    /** Fails the current test. Throwing would end the whole run. */
    error(error: unknown): void;
  };
}

/** A test or a hook. */
interface Runnable {
  readonly file?: string;
  readonly ctx?: { readonly currentTest?: Test };
  isPending(): boolean;
  titlePath(): string[];
}

interface Runner {
  fail(test: Runnable, thrown: unknown, isForced?: boolean): void;
  isParallelMode?(): boolean;
}

/** What one copy of Mocha exports. */
interface MochaModule {
  readonly prototype: {
    readonly suite: { on(event: string, listener: (context: unknown, file: string) => void): void };
    loadFilesAsync(...args: unknown[]): Promise<void>;
  };
  readonly Suite: { readonly prototype: { emit(...args: unknown[]): unknown } };
  readonly Runner: { readonly prototype: Runner };
}

/** Each Mocha that is loaded. If none is loaded yet, the project's. */
export function loadedMochas(): MochaModule[] {
  const load = createRequire(`${process.cwd()}/`);
  const loaded = Object.keys(load.cache).filter((path) =>
    /[\\/]mocha[\\/]lib[\\/]mocha\.c?js$/.test(path),
  );
  return (loaded.length > 0 ? loaded : ['mocha'])
    .map((name) => attempt(() => load(name)))
    .filter((mocha) => mocha?.Suite !== undefined);
}

export function suitesIn(suite: Suite): Suite[] {
  return [suite, ...suite.suites.flatMap(suitesIn)];
}

export function testsIn(suite: Suite): Test[] {
  return suitesIn(suite).flatMap(({ tests }) => tests);
}
