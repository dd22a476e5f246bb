import { AsymmetricMatcher } from '@tellwhy/asymmetric';
import { host, registeredTesters } from '@tellwhy/equality';
import {
  AssertionError,
  type Expect,
  expect,
  type MatcherContext,
  type MatcherState,
  matcherContext,
  matcherUtils,
  session,
} from '@tellwhy/expect';
import { followRunner } from '@tellwhy/mock';

import { findJestObject } from './jest-object.ts';
import { mockSentinel } from './mock-sentinel.ts';
import { serveWrappers } from './wrappers.ts';

const MATCHERS_OBJECT = Symbol.for('$$jest-matchers-object');

type JestGlobal = { [MATCHERS_OBJECT]?: { state: MatcherState } };

export interface ExpectPackage {
  readonly expect: Expect;
  readonly AsymmetricMatcher: typeof AsymmetricMatcher;
  readonly JestAssertionError: typeof AssertionError;
}

/** Makes Tellwhy stand in for Jest's `expect` package. */
export function enterJest(): ExpectPackage {
  // Jest's matcher class has this method, and subclasses call it.
  Object.assign(AsymmetricMatcher.prototype, { getMatcherContext });
  shareState();
  // Now, because a test may mock or reset modules before its first failure. Jest has it loaded anyway.
  const utils = matcherUtils();
  host.hasColour = () => utils.EXPECTED_COLOR('x') !== 'x';
  serveWrappers();

  const jest = findJestObject();
  if (jest !== undefined) {
    session.hasRunner = true;
    session.hasAdapter = true;
    host.isJest29 = 'genMockFromModule' in jest;
    followRunner(mockSentinel(jest));
  }
  return { expect, AsymmetricMatcher, JestAssertionError: AssertionError };
}

/** Jest reads the name of the running test, among other things, from this global. */
function shareState(): void {
  const existing = (globalThis as JestGlobal)[MATCHERS_OBJECT];
  if (existing !== undefined) {
    session.state = existing.state;
    return;
  }
  const value = {
    matchers: session.matchers,
    customEqualityTesters: registeredTesters,
    state: session.state,
  };
  Object.defineProperty(globalThis, MATCHERS_OBJECT, { value });
}

function getMatcherContext(this: { inverse: boolean }): MatcherContext {
  return matcherContext({ isNot: this.inverse });
}
