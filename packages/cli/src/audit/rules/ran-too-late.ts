import type { Stray } from '@tellwhy/journal';
import { tidyName } from '@tellwhy/print';
import { testAround } from '../source/declared-tests.ts';
import type { WholeRun } from '../whole-run.ts';
import type { Accusation } from './accusation.ts';

/** The assertions that a passing test began, or had a helper begin, after its end. */
export function ranTooLate(run: WholeRun): Accusation[] {
  return run.strays.flatMap((stray) => accuse(stray, run) ?? []);
}

/**
 * The test that started the code is not enough to go by: hooks and a shared server also run in its
 * name. So a frame must lie in that test's own function.
 */
function accuse({ frames, starter, during }: Stray, run: WholeRun): Accusation | undefined {
  if (starter === undefined && during?.length !== 0) return undefined;
  for (const frame of frames) {
    const file = run.files.get(frame.path);
    const declared = file && testAround(file.declared, file.source.nodesAt(frame)[0]);
    if (file === undefined || declared === undefined) continue;
    const rows = file.tests.filter((test) => file.origins.get(test)?.includes(declared));
    const tests = rows.filter(({ name }) => starter === undefined || name === starter);
    if (tests.length === 0 || tests.some(({ hasPassed }) => !hasPassed)) return undefined;
    const [other] = during ?? [];
    const when = other ? `, while ${JSON.stringify(tidyName(other, 200))} was running` : '';
    return {
      rule: 'ran-too-late',
      place: frames[0],
      tests,
      what: `This assertion ran after its test had ended${when}, so it could not have failed that test.`,
      // It may be that row's, called by something that an earlier row has started.
      isDoubtful: rows.some(({ name }) => during?.includes(name)),
    };
  }
  return undefined;
}
