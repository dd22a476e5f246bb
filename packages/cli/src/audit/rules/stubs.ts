import type { CodePlace } from '@tellwhy/journal';
import { testAround } from '../source/declared-tests.ts';
import type { WholeRun } from '../whole-run.ts';
import type { Accusation } from './accusation.ts';

/** The stubs that a test set and did not use, and the Once values that a later test got instead. */
export function strayStubs(run: WholeRun): Accusation[] {
  const isInTest = (frame: CodePlace): boolean => {
    const file = run.files.get(frame.path);
    return Boolean(file && testAround(file.declared, file.source.nodesAt(frame)[0]));
  };
  return run.tests.flatMap((test) =>
    test.suspicions.flatMap(({ rule, frames, detail }): Accusation[] => {
      const [place] = frames;
      // A stub from a hook or a helper is not reported, because it is shared by tests of which only
      // some need it.
      if (rule === 'unused-stub' && place !== undefined && isInTest(place))
        return [
          { rule, place, tests: [test], what: `The test set this ${detail}, and nothing used it.` },
        ];
      if (rule !== 'leftover-once-value' || !frames.some(isInTest)) return [];
      const what = `The test ${detail} queued this value and left it unused. A later test got it.`;
      return [{ rule, place, tests: [test], what }];
    }),
  );
}
