import { AsymmetricMatcher } from '@tellwhy/asymmetric';
import { host } from '@tellwhy/equality/runtime';
import {
  AssertionError,
  type Expect,
  expect,
  handOut,
  type MatcherContext,
  type MatcherState,
  matcherContext,
  matcherUtils,
  session,
  startChain,
} from '@tellwhy/expect';
import { note } from '@tellwhy/journal';
import { followRunner, nameRunner } from '@tellwhy/mock';
import { fakeClockOf } from './fake-clock.ts';
import { findJestObject, majorOf } from './jest-object.ts';
import { shareMatchersObject } from './matchers-object.ts';
import { endIncidentsWithTests, watchSpies } from './mock-remarks.ts';
import { mockSentinel } from './mock-sentinel.ts';
import { plainChain } from './plain-chain.ts';
import { explainQueryErrors } from './queries.ts';
import { followTestFile } from './test-file.ts';

export interface ExpectPackage {
  readonly expect: Expect;
  readonly AsymmetricMatcher: typeof AsymmetricMatcher;
  readonly JestAssertionError: typeof AssertionError;
}

const TOO_LATE = `Tellwhy is not switched on: tellwhy/jest does nothing in setupFilesAfterEnv, or when a test imports it.
Write preset: 'tellwhy' in Jest's configuration. Beside another preset, write moduleNameMapper: { '^expect$': 'tellwhy/jest' }.
`;

/** Makes Tellwhy stand in for Jest's `expect` package. */
export function enterJest(): ExpectPackage {
  // Jest has made its own `expect` already, and has given it the matchers for snapshots.
  const isLate = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'))?.matchers
    .toMatchSnapshot;
  const jest = findJestObject();
  if (jest !== undefined) host.jestMajor = majorOf(jest);
  if (host.jestMajor < 28)
    throw new Error('Tellwhy needs Jest 28, 29 or 30, and this Jest is older.');
  // Jest's matcher class has this method, and subclasses call it.
  Object.assign(AsymmetricMatcher.prototype, { getMatcherContext });
  // Helpers tell a failed assertion from a crash by this name.
  Object.defineProperty(AssertionError, 'name', { value: 'JestAssertionError' });
  shareMatchersObject();
  // Now, because a test may mock or reset modules before its first failure. Jest has it loaded anyway.
  const utils = matcherUtils();
  host.hasColour = () => utils.EXPECTED_COLOR('x') !== 'x';

  if (jest !== undefined) {
    session.begin = (received, rest, entry) => {
      const chain = startChain(received, rest, entry);
      return handOut(plainChain(chain), chain.options?.unused, received);
    };
    session.hasRunner = true;
    session.hasAdapter = true;
    if (isLate) process.stderr.write(TOO_LATE);
    else {
      note({ type: 'adapter' });
      onceCircusIsUp(watchSpies, endIncidentsWithTests, explainQueryErrors, followTestFile);
    }
    session.runner.fakeClock = fakeClockOf(jest);
    nameRunner('Jest');
    followRunner(mockSentinel(jest));
  }
  return { expect, AsymmetricMatcher, JestAssertionError: AssertionError };
}

/** Jest loads this module before its runner of tests. It names the test file when that is ready. */
function onceCircusIsUp(
  ...actions: ((file: string, state: Partial<MatcherState>) => void)[]
): void {
  const { setState } = expect;
  let isDone = false;
  expect.setState = (state) => {
    setState(state);
    if (isDone || state.testPath === undefined) return;
    isDone = true;
    for (const action of actions) action(state.testPath, state);
  };
}

function getMatcherContext(this: { inverse: boolean }): MatcherContext {
  return matcherContext({ isNot: this.inverse });
}
