import type { Evidence, Spared } from '@tellwhy/snapshot';
import { type Suite, suitesIn, testsIn } from './host.ts';

/** What a run that has ended shows of each of its files. */
export function evidenceIn(root: Suite): (file: string) => Evidence {
  if (root.hasOnly()) return () => ({ doubt: '.only hides the other tests' });
  const spared = new Map<string | undefined, Spared[]>();
  const spare = (file: string | undefined, titles: string[]): void => {
    const list = spared.get(file) ?? [];
    list.push({ titles });
    spared.set(file, list);
  };
  for (const test of testsIn(root)) if (test.state !== 'passed') spare(test.file, test.titlePath());
  for (const suite of suitesIn(root).filter(hasLooseHook)) spare(suite.file, suite.titlePath());
  // The root suite has no file.
  return (file) => ({ spared: [...(spared.get(file) ?? []), ...(spared.get(undefined) ?? [])] });
}

/** A `before` hook can add tests. An `afterEach` hook can take snapshots for a test that has passed. */
function hasLooseHook(suite: Suite): boolean {
  const before = suite.getHooks('beforeAll');
  const hasFailed = [...before, ...suite.getHooks('afterEach')].some(
    ({ state }) => state === 'failed',
  );
  return hasFailed || before.some(({ duration }) => duration === undefined);
}
