// The parts of Mocha that are used here. Mocha is optional, so its types are not imported.

export type TestFunction = (this: object, done?: (error?: unknown) => void) => unknown;

export interface Test {
  readonly file?: string;
  readonly state?: string;
  readonly pending?: boolean;
  readonly err?: unknown;
  fn?: TestFunction;
  titlePath(): string[];
  /** For a retry, the first try. */
  retriedTest(): Test | undefined;
}

export interface Suite {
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

export function testsIn({ tests, suites }: Suite): Test[] {
  return [...tests, ...suites.flatMap(testsIn)];
}
