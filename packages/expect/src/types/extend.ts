import type { Tester, TesterContext } from '@tellwhy/equality';
import type { Loose } from '@tellwhy/mock';
import type * as jestMatcherUtils from 'jest-matcher-utils';

/** What `expect.getState()` gives. A runner adds to it. */
export interface MatcherState {
  assertionCalls: number;
  numPassingAsserts: number;
  expectedAssertionsNumber: number | null;
  expectedAssertionsNumberError?: Error;
  isExpectingAssertions: boolean;
  isExpectingAssertionsError?: Error;
  /** Failures that were not thrown, and that fail the test when it ends. */
  suppressedErrors: Error[];
  currentTestName?: string;
  testPath?: string;
  expand?: boolean;
  error?: Error;
  isNot?: boolean;
  promise?: string;
  [runnerKey: string]: Loose;
}

export interface MatcherUtils {
  customTesters: Tester[];
  /** Makes a failure of this assertion wait for the end of the test. */
  dontThrow(): void;
  equals: TesterContext['equals'];
  utils: typeof jestMatcherUtils & { iterableEquality: Tester; subsetEquality: Tester };
}

/** The `this` of a custom matcher. */
export type MatcherContext = MatcherUtils & Readonly<MatcherState>;

export interface SyncExpectationResult {
  pass: boolean;
  message?: string | (() => string);
  /** What the assertion of an `async` matcher resolves to. */
  value?: unknown;
}

export type ExpectationResult = SyncExpectationResult | PromiseLike<SyncExpectationResult>;

/** A custom matcher that takes `Args` after the received value. */
export type MatcherFunction<Args extends unknown[] = []> = (
  this: MatcherContext,
  received: unknown,
  ...args: Args
) => ExpectationResult;

// This is declared as a method so that its `this` is bivariant, and matchers that were typed for
// Jest fit.
export type CustomMatcher = {
  method(this: MatcherContext, received: Loose, ...args: Loose[]): ExpectationResult;
}['method'];

export type MatchersObject = Record<string, CustomMatcher>;

/** A failure of `expect.assertions` or `expect.hasAssertions`. */
export interface CountError {
  actual: string;
  expected: string;
  error: Error;
}
