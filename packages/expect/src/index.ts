export type { Core } from './announce-core.ts';
export { takeErrorsAtEnd } from './assertion-count.ts';
export { Chain } from './chain/chain.ts';
export { startChain } from './chain/start.ts';
export { atEndOfTest, endTest, watchWithoutAdapter } from './end-of-test.ts';
export { expect } from './expect.ts';
export { matcherContext, matcherUtils } from './extend/context.ts';
export { describeResult } from './extend/custom-assertion.ts';
export {
  describeCall,
  type Explanation,
  explained,
  misuse,
  ownMatchers,
  type PortableMatcher,
  siteOf,
  useIn,
} from './extend/explained.ts';
export { builtInTable, followTable } from './extend/table.ts';
export { HostedAssertion } from './hosted/hosted-assertion.ts';
export { wrongSettlement } from './hosted/in-place-of.ts';
export { loadAll, loadExplanations } from './load.ts';
export type { Expression } from './report/assertion-error.ts';
export {
  AssertionError,
  addToFailure,
  errorAt,
  hide,
  type MatcherResult,
  setFailure,
} from './report/assertion-error.ts';
export {
  type Entry,
  framesOf,
  ownTraceOf,
  setMessage,
  startStackAt,
  withoutStack,
} from './report/error-stack.ts';
export { lookFurther, lookFurtherAtThrown } from './report/further.ts';
export { failureOf, limits, recordFailure } from './report/record.ts';
export type { FailedMatcher } from './report/step.ts';
export { addValuesOfLastTry } from './report/values-behind.ts';
export { checkSettings, configure, type Settings, settings } from './settings.ts';
export { emptyState, type Runner, session } from './state.ts';
export { type Auditor, auditing } from './strict/auditor.ts';
export { auditResult, doubted } from './strict/doubted.ts';
export { MOST_CODE } from './strict/enforce.ts';
export { isExcused } from './strict/excuses.ts';
export type { LooseEnd } from './strict/loose-end.ts';
export { begin, finish, finishWhenAwaited, handOut } from './strict/loose-ends.ts';
export { RULES, type RuleName, WRITTEN_RULES } from './strict/rules.ts';
export { type Judgement, phraseOf } from './strict/written-rule.ts';
export type { Assertion, AsymmetricMatchers, Expect, PollOptions } from './types/expect.ts';
export type {
  ExpectationResult,
  MatcherContext,
  MatcherFunction,
  MatcherState,
  MatcherUtils,
  SyncExpectationResult,
} from './types/extend.ts';
export type { Matchers } from './types/matchers.ts';
export type { TypedExpect } from './types/typed.ts';
