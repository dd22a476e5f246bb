// All of the adapter that needs the core. Only `worker.load()` leads here.
export { AsymmetricMatcher } from '@tellwhy/asymmetric';
export {
  addValuesOfLastTry,
  auditResult,
  describeResult,
  errorAt,
  lookFurther,
  lookFurtherAtThrown,
} from '@tellwhy/expect';
export { admitFunctionMatchers } from './function-matchers.ts';
export {
  atUsersLine,
  auditPass,
  explain,
  explainSettlement,
  judgeAlone,
  showRefused,
} from './judge.ts';
export { watchChain } from './loose-ends.ts';
export { isPlainCall } from './plain-data.ts';
export { explainQueryError } from './queries.ts';
export { forReporters } from './reporters.ts';
export { explainSnapshot, followSnapshots } from './snapshots.ts';
export { watchTests } from './test-ends.ts';
export { watchTestsOfFile } from './watching.ts';
