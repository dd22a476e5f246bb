import type { AsymmetricMatcher } from '@tellwhy/asymmetric';
import type {
  addValuesOfLastTry,
  auditResult,
  describeResult,
  Entry,
  errorAt,
  lookFurther,
  lookFurtherAtThrown,
} from '@tellwhy/expect';
import type { MatcherCall } from './call.ts';
import type { ChaiAssertion, Flags, Task, Vitest } from './host.ts';

/** What the wrappers ask of `late/`, the part of the adapter that needs the core. */
export interface LatePart {
  readonly AsymmetricMatcher: typeof AsymmetricMatcher;
  readonly addValuesOfLastTry: typeof addValuesOfLastTry;
  readonly auditResult: typeof auditResult;
  readonly describeResult: typeof describeResult;
  readonly errorAt: typeof errorAt;
  readonly lookFurther: typeof lookFurther;
  readonly lookFurtherAtThrown: typeof lookFurtherAtThrown;
  admitFunctionMatchers(): void;
  atUsersLine<E extends Error>(error: E, call: Pick<MatcherCall, 'flags' | 'entry'>): E;
  auditPass(call: MatcherCall): void;
  explain(call: MatcherCall, thrown: unknown): { thrown: unknown } | undefined;
  explainQueryError(error: Error): void;
  explainSettlement(flags: Flags, value: unknown, thrown: unknown): Error | undefined;
  explainSnapshot(thrown: unknown, matcher: string, entry: Entry, site?: Error): void;
  followSnapshots(snapshotState: unknown): void;
  forReporters(error: Error): object;
  isPlainCall(call: MatcherCall): boolean;
  judgeAlone(call: MatcherCall, assertion: ChaiAssertion): ChaiAssertion;
  showRefused(error: TypeError, value: unknown): void;
  watchChain(assertion: ChaiAssertion, tests: readonly Task[], entry: Entry): ChaiAssertion;
  watchTests(tests: readonly Task[]): { owner: unknown };
  watchTestsOfFile(vitest: Vitest): void;
}
