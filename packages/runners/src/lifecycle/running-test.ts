import { emptyState, type MatcherState, takeErrorsAtEnd } from '@tellwhy/expect';
import type { FileDoubt, TestKeeper } from '@tellwhy/snapshot';
import { asOneFailure, type Frames } from './failures.ts';

/** What a runner tells of a test. */
export interface TestFacts {
  /** The path of the test file. It is empty if the file is not certain. */
  readonly file: string;
  /** It is set if `file` may be wrong. */
  readonly fileDoubt?: FileDoubt;
  /** The titles of the test's suites, and then its own. */
  readonly titles: readonly string[];
  /** Whether the test is meant to fail. If so, its snapshots are never written. */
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
  /** Whether the runner gave up on the test, whose code may still be running. */
  hasTimedOut = false;

  /** `outer` is the state between tests. */
  constructor({ file, titles, isFailing }: TestFacts, keeper: TestKeeper, outer: MatcherState) {
    this.titles = titles;
    this.keeper = keeper;
    this.state = {
      ...outer,
      ...emptyState(),
      // As in Jest, a soft failure in a suite's hook fails the next test.
      suppressedErrors: outer.suppressedErrors.splice(0),
      currentTestName: titles.join(' '),
      testPath: file || undefined,
      snapshotState: keeper,
      testFailing: isFailing,
      runningTest: this,
    };
  }

  /** Returns the failures that were held until the end of the test, and forgets them. */
  takeFailures(): Error[] {
    const atEnd = takeErrorsAtEnd(this.state, this).map(({ error }) => error);
    return [...this.state.suppressedErrors.splice(0), ...atEnd];
  }

  /**
   * Joins `thrown` and the held failures into one failure. Returns it in a list, which is empty if
   * there is none.
   */
  verdict(frames: Frames, thrown: unknown[] = []): unknown[] {
    const all = [...thrown, ...this.takeFailures()];
    return all.length === 0 ? [] : [asOneFailure(all, frames)];
  }

  /** Whether this is a subtest of the given test. */
  isInside({ titles }: RunningTest): boolean {
    return (
      titles.length < this.titles.length &&
      titles.every((title, index) => title === this.titles[index])
    );
  }
}
