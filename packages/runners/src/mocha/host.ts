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
  /** For a retry, the first try. */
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
  /** The files that have `.only`, or lie beside one that has, have lost their other tests. */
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

export function suitesIn(suite: Suite): Suite[] {
  return [suite, ...suite.suites.flatMap(suitesIn)];
}

export function testsIn(suite: Suite): Test[] {
  return suitesIn(suite).flatMap(({ tests }) => tests);
}
