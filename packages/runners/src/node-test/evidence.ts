import { attempt } from '@tellwhy/equality/runtime';
import { parseCode } from '@tellwhy/print';
import { type Evidence, readFile } from '@tellwhy/snapshot';
import { type Resources, type TestResource, titlesOf } from './resources.ts';
import type { TestFiles } from './test-files.ts';

const CUT_SHORT = 'the test file may not have come to its end';

/**
 * Watches how the process ends. Returns a function to call at exit, which tells what the run shows
 * about a file's tests.
 */
export function gatherEvidence(
  resources: Resources,
  files: TestFiles,
): (file: string, exitCode: number) => Evidence {
  const isStartedByRunner = process.env.NODE_TEST_CONTEXT !== undefined;
  let hasRunDry = false;
  let hasCrashed = false;
  process.once('beforeExit', () => {
    hasRunDry = true;
  });
  process.once('uncaughtExceptionMonitor', () => {
    hasCrashed = true;
  });

  const doubtOf = (file: string, exitCode: number): string | undefined => {
    const { tests, root } = resources;
    if (files.isShared)
      return 'without isolation, Node does not tell whether a file came to its end';
    if (!hasRunDry) return 'the process was made to exit, perhaps before all tests were declared';
    if (hasCrashed || root?.diagnostics.some((line) => /^(?:Error|Warning):/.test(line)))
      return CUT_SHORT;
    if (mayBeWaiting(file, exitCode)) return CUT_SHORT;
    if (tests.some(({ passedAttempt }) => passedAttempt !== undefined))
      return 'tests that had passed before were not run again';
    if (!isStartedByRunner && !tests.some(({ loc }) => loc?.file?.endsWith(file)))
      return 'the program loads its tests from other files, and may have left some out';
    return undefined;
  };

  return (file, exitCode) => {
    const doubt = doubtOf(file, exitCode);
    if (doubt !== undefined) return { doubt };
    const open = resources.tests.filter((test) => !hasPassed(test));
    return { spared: open.map((test) => ({ titles: titlesOf(test) })) };
  };
}

/**
 * Whether the file may be stuck at a top-level `await`. Node 20 then still has its
 * `handleProcessExit` listener. Later versions exit with 13, unless a test failed.
 */
function mayBeWaiting(file: string, exitCode: number): boolean {
  if (exitCode === 13 || process.listeners('exit').some(({ name }) => name === 'handleProcessExit'))
    return true;
  const tree = (): unknown => parseCode(readFile(file)?.text ?? '')?.program.extra;
  return exitCode !== 0 && Object(attempt(tree)).topLevelAwait !== false;
}

function hasPassed({ passed, skipped, isTodo, filtered, expectFailure }: TestResource): boolean {
  return passed && !skipped && !isTodo && !filtered && !expectFailure;
}
