import type { Evidence, Spared } from '@tellwhy/snapshot';
import { type Suite, suitesIn, testsIn } from './host.ts';
import type { Origins } from './origins.ts';

/** What a run that has ended shows of each of its files. */
export function evidenceIn(root: Suite, origins: Origins): (file: string) => Evidence {
  if (root.hasOnly()) return () => ({ doubt: '.only hides the other tests' });
  const spared = new Map<string | undefined, Spared[]>();
  const spare = (file: string | undefined, titles: string[]): void => {
    const list = spared.get(file) ?? [];
    list.push({ titles });
    spared.set(file, list);
  };
  for (const test of testsIn(root)) {
    const isPlaced =
      test.file !== undefined && origins.doubtAbout(test.retriedTest() ?? test) === undefined;
    if (!isPlaced || test.state !== 'passed')
      spare(isPlaced ? test.file : undefined, test.titlePath());
  }
  for (const suite of suitesIn(root).filter(hasLooseHook)) spare(suite.file, suite.titlePath());
  // A test or suite with no certain file, such as the root suite, is spared in every file.
  return (file) => ({ spared: [...(spared.get(file) ?? []), ...(spared.get(undefined) ?? [])] });
}

/**
 * Whether a hook of `suite` failed or never ran, so that snapshots may have been missed. A `before`
 * hook can add tests, and an `afterEach` hook can take snapshots for a test that has passed.
 */
function hasLooseHook(suite: Suite): boolean {
  const before = suite.getHooks('beforeAll');
  const hasFailed = [...before, ...suite.getHooks('afterEach')].some(
    ({ state }) => state === 'failed',
  );
  return hasFailed || before.some(({ duration }) => duration === undefined);
}
