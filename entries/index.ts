export type { Difference, DifferenceKind, Tester, TesterContext } from '@tellwhy/equality';
export type { Expression } from '@tellwhy/expect';
export {
  type Assertion,
  AssertionError,
  type AsymmetricMatchers,
  configure,
  type Expect,
  type ExpectationResult,
  expect,
  type MatcherContext,
  type MatcherFunction,
  type MatcherResult,
  type MatcherState,
  type Matchers,
  type MatcherUtils,
  type PollOptions,
  type RuleName,
  type Settings,
  type SyncExpectationResult,
} from '@tellwhy/expect';
export {
  fn,
  jest,
  type Mock,
  type Mocked,
  type MockedShallow,
  type MockInstance,
  type Replaced,
  type Spied,
  spyOn,
} from '@tellwhy/mock';
