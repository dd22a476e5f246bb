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
  /** Makes sure that the running test is checked for loose ends. It gives nothing outside a test. */
  watchTest(): { readonly owner: unknown } | undefined;
  /** What stands for the running test, and for its file. */
  turn(): { readonly file: unknown; readonly test: unknown };
  testName(): string | undefined;
  hasMatcher(name: string): boolean;
  /** Has the runner take a function with `asymmetricMatch` for a matcher, as Jest does. */
  admitFunctionMatchers(): void;
  /** For a runner that waits for an assertion which its test did not. Gives what the user gets. */
  follow?(assertion: PromiseLike<unknown>): PromiseLike<unknown>;
  /** For a runner that hands each file a `jest` of its own, which hides the global one. */
  offerJest?(jest: object | undefined): void;
  /** Where the runner's own spies were put. */
  spiedPlaces?: WeakMap<object, SpiedPlace>;
  /** The runner's fake timers, for `expect.poll` to advance. */
  fakeClock?: { isOn(): boolean; advance(milliseconds: number): void };
}

/** What `expect` keeps between assertions. A runner's adapter may replace each part with its own. */
interface Session {
  /** Runners also replace `suppressedErrors` within it, so that array is never kept. */
  state: MatcherState;
  /** The matchers that `expect.extend` added. Inside Jest, its table of all matchers. */
  matchers: MatchersObject;
  /** Stands in for the whole of `expect(...)`. */
  begin: ((received: unknown, rest: unknown[], entry: Entry) => unknown) | undefined;
  /** True when a runner reports what is left in the state at the end of each test. */
  hasRunner: boolean;
  /** A harness of somebody's own has shown, by using the state, that it ends the tests. */
  checksCounts: boolean;
  /** Something will end each test, though none may be running yet. */
  hasAdapter: boolean;
  runner: Runner;
  /** A watched run hears when `toThrow` begins to call its function, and when that has ended. */
  onWaitForThrow?(isWaiting: boolean): void;
  /** A watched run hears of each matcher that fails, whether or not the test then catches that. */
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

/** What stands for the running test, where several may be running: our own record, or Jest's name. */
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
