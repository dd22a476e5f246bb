import { loadNow } from '@tellwhy/equality/runtime';
import { framesOf, type MatcherState } from '@tellwhy/expect';
import {
  endTestFiles,
  type Failed,
  isReported,
  isWatched,
  kindOfRun,
  note,
  noteTestFile,
} from '@tellwhy/journal';
import { snapshots } from '@tellwhy/snapshot/late';
import { usersFrame } from '@tellwhy/stack';
import { watch } from '@tellwhy/watch/late';
import { type CircusTest, listenToCircus, thrownIn, titlesOf } from './circus.ts';
import { watchLoading } from './load-errors.ts';
import { watchingHandler } from './watching.ts';

/** Notes the test file in the journal, if the run has one, and starts to watch its tests. */
export function followTestFile(file: string, { snapshotState }: Partial<MatcherState>): void {
  if (kindOfRun === undefined) return;
  noteTestFile(file);
  // Jest refuses to load anything between two tests.
  loadNow(watch);
  if (kindOfRun === 'explain') snapshots.followHost(snapshotState);
  if (isReported) noteFailuresIn(file);
  // This listener is added second, so that a test is still being watched when its failures are
  // noted.
  if (isWatched) listenToCircus(watchingHandler(file));
}

/** The failures wait for the end of the file: a test may be retried, and so may a file whose worker dies. */
function noteFailuresIn(file: string): void {
  const failed = new Map<CircusTest, Failed[]>();
  const unformatted = new WeakMap<CircusTest, readonly unknown[]>();
  let hasTests = false;

  const end = (outside: readonly unknown[]): void => {
    const ofFile = watch.failuresOf({ file }, outside.map(watch.describe));
    for (const failure of [...failed.values(), ofFile].flat()) note(failure);
    endTestFiles();
  };
  const unwrap = watchLoading((thrown) => end([thrown]));

  const isHeard = listenToCircus(({ name, test }, { unhandledErrors }) => {
    if (name === 'add_test') hasTests = true;
    else if (name === 'run_start') unwrap();
    // At the end of a test, Jest replaces this list with one in which node:assert's errors are mere text.
    else if (name === 'test_start') unformatted.set(test, test.errors);
    else if (name === 'test_done') failed.set(test, failuresOf(file, test, unformatted.get(test)));
    else if (name === 'teardown')
      end(hasTests ? unhandledErrors.map(thrownIn) : ['This file has no test.']);
  });
  if (!isHeard) unwrap();
}

function failuresOf(file: string, test: CircusTest, first: readonly unknown[] = []): Failed[] {
  if (test.errors.length === 0) return [];
  const errors = test.errors.map((entry, index) => thrownIn(index in first ? first[index] : entry));
  const declaredAt = usersFrame(framesOf(test.asyncError));
  const facts = { file, name: titlesOf(test).join(' '), declaredAt };
  const descriptions = errors
    .map(watch.describe)
    .map((it) => ({ ...it, ...watch.wayTo(test, it) }));
  return watch.failuresOf(facts, descriptions);
}
