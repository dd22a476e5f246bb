import { globalState } from '@tellwhy/equality';
import type { Entry } from './report/assertion-error.ts';
import type { MatcherState, MatchersObject } from './types/extend.ts';

/** What `expect` keeps between assertions. A runner's adapter may replace each part with its own. */
interface Session {
  /** Runners also replace `suppressedErrors` within it, so that array is never kept. */
  state: MatcherState;
  /** The matchers that `expect.extend` added. */
  matchers: MatchersObject;
  /** Stands in for the whole of `expect(...)`. */
  begin: ((received: unknown, rest: unknown[], entry: Entry) => unknown) | undefined;
  /** True when a runner reports what is left in the state at the end of each test. */
  hasRunner: boolean;
  /** A harness of somebody's own has shown, by using the state, that it ends the tests. */
  checksCounts: boolean;
}

export const session: Session = globalState('session', () => ({
  state: emptyState(),
  matchers: Object.create(null),
  begin: undefined,
  hasRunner: false,
  checksCounts: false,
}));

export function emptyState(): MatcherState {
  return {
    assertionCalls: 0,
    expectedAssertionsNumber: null,
    isExpectingAssertions: false,
    numPassingAsserts: 0,
    suppressedErrors: [],
  };
}
