import { emptyState, type MatcherState, takeErrorsAtEnd } from '@tellwhy/expect';
import type { FileDoubt, TestKeeper } from '@tellwhy/snapshot';
import { asOneFailure, type Frames } from './failures.ts';

/** What a runner tells of a test. */
export interface TestFacts {
  /** Empty where that is not certain. */
  readonly file: string;
  /** Given where `file` may be wrong. */
  readonly fileDoubt?: FileDoubt;
  /** Those of its suites, and then its own. */
  readonly titles: readonly string[];
  /** It passes by failing, so its snapshots are never written. */
  readonly isFailing?: boolean;
  readonly timeout?: number;
  /** An earlier try of the same test. */
  readonly earlier?: RunningTest;
}

/** One try of one test, from before its first hook to after its last. */
export class RunningTest {
  /** What `expect.getState()` gives inside it. */
  readonly state: MatcherState;
  readonly titles: readonly string[];
  readonly keeper: TestKeeper;
  /** The runner gave up on it, and its code may still be going. */
  hasTimedOut = false;

  /** `outer` is the state between tests. */
  constructor({ file, titles, isFailing }: TestFacts, keeper: TestKeeper, outer: MatcherState) {
    this.titles = titles;
    this.keeper = keeper;
    this.state = {
      ...outer,
      ...emptyState(),
      // As in Jest, what a suite's hook has put off fails the next test.
      suppressedErrors: outer.suppressedErrors.splice(0),
      currentTestName: titles.join(' '),
      testPath: file || undefined,
      snapshotState: keeper,
      testFailing: isFailing,
      runningTest: this,
    };
  }

  /** The failures that have waited for the end of the test. Each is given once. */
  takeFailures(): Error[] {
    const atEnd = takeErrorsAtEnd(this.state, this).map(({ error }) => error);
    return [...this.state.suppressedErrors.splice(0), ...atEnd];
  }

  /** What was `thrown` and the failures that have waited, as a list of one failure or none. */
  verdict(frames: Frames, thrown: unknown[] = []): unknown[] {
    const all = [...thrown, ...this.takeFailures()];
    return all.length === 0 ? [] : [asOneFailure(all, frames)];
  }

  /** True for a subtest of the given one. */
  isInside({ titles }: RunningTest): boolean {
    return (
      titles.length < this.titles.length &&
      titles.every((title, index) => title === this.titles[index])
    );
  }
}
