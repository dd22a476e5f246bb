import { globalState } from '@tellwhy/equality/runtime';
import type { SpiedPlace } from '@tellwhy/mock';
import { Chain } from './chain/chain.ts';
import type { Entry } from './report/error-stack.ts';
import type { FailedMatcher } from './report/step.ts';
import type { MatcherState, MatchersObject } from './types/extend.ts';

/** What the assertions that are not on the chain need from a runner. Vitest has its own way for each. */
export interface Runner {
  /** Counts one assertion. */
  count(): void;
  /**
   * Makes sure that the running test is checked for loose ends. Returns undefined outside a test.
   */
  watchTest(): { readonly owner: unknown } | undefined;
  /** Returns the keys that identify the running test and its file. */
  turn(): { readonly file: unknown; readonly test: unknown };
  testName(): string | undefined;
  hasMatcher(name: string): boolean;
  /** Makes the runner accept a function with `asymmetricMatch` as a matcher, as Jest does. */
  admitFunctionMatchers(): void;
  /**
   * Lets the runner wait for an assertion that its test did not await. Returns the promise that the
   * user gets.
   */
  follow?(assertion: PromiseLike<unknown>): PromiseLike<unknown>;
  /** Sets the `jest` that the runner gives each file, which hides the global one. */
  offerJest?(jest: object | undefined): void;
  /** Where the runner's own spies were put. */
  spiedPlaces?: WeakMap<object, SpiedPlace>;
  /** The runner's fake timers, for `expect.poll` to advance. */
  fakeClock?: { isOn(): boolean; advance(milliseconds: number): void };
}

/** What `expect` keeps between assertions. A runner's adapter may replace each part with its own. */
interface Session {
  /** Runners also replace its `suppressedErrors`, so never keep a reference to that array. */
  state: MatcherState;
  /** The matchers that `expect.extend` added. Inside Jest, its table of all matchers. */
  matchers: MatchersObject;
  /** If it is set, it replaces the whole of `expect(...)`. */
  begin: ((received: unknown, rest: unknown[], entry: Entry) => unknown) | undefined;
  /** True when a runner reports what is left in the state at the end of each test. */
  hasRunner: boolean;
  /**
   * True once a custom harness has used the state, which shows that it checks the counts after each
   * test.
   */
  checksCounts: boolean;
  /** True when an adapter will end each test, even if no test is running yet. */
  hasAdapter: boolean;
  runner: Runner;
  /**
   * In a watched run, it is called when `toThrow` begins to call its function, and when that has
   * ended.
   */
  onWaitForThrow?(isWaiting: boolean): void;
  /**
   * In a watched run, it is called for each matcher that fails, even if the test then catches the
   * failure.
   */
  onFailure?(failed: FailedMatcher, error: Error): void;
}

export const session: Session = globalState('session', () => ({
  state: emptyState(),
  matchers: Object.create(null),
  begin: undefined,
  hasRunner: false,
  checksCounts: false,
  hasAdapter: false,
  runner: {
    count: (): void => void session.state.assertionCalls++,
    watchTest: () => (session.hasRunner ? { owner: concurrentTest() } : undefined),
    turn: () => ({
      file: session.state.testPath,
      test: concurrentTest() ?? session.state.currentTestName,
    }),
    testName: () => session.state.currentConcurrentTestName?.() ?? session.state.currentTestName,
    hasMatcher: (name) => name in Chain.prototype,
    admitFunctionMatchers(): void {},
  },
}));

/**
 * Identifies the running test among concurrent ones, by Tellwhy's own record or by Jest's name for
 * it.
 */
export function concurrentTest(): unknown {
  const { state } = session;
  return state.runningTest ?? state.currentConcurrentTestName?.();
}

export function emptyState(): MatcherState {
  return {
    assertionCalls: 0,
    expectedAssertionsNumber: null,
    isExpectingAssertions: false,
    numPassingAsserts: 0,
    suppressedErrors: [],
  };
}
