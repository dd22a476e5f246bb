import type { Stray } from '@tellwhy/journal';
import { tidyName } from '@tellwhy/print';
import { testAround } from '../source/declared-tests.ts';
import { floatingCallAround } from '../source/floating.ts';
import type { WholeRun } from '../whole-run.ts';
import type { Accusation } from './accusation.ts';

/** The assertions that a passing test began, or had a helper begin, after its end. */
export function ranTooLate(run: WholeRun): Accusation[] {
  return [...run.strays.flatMap((stray) => accuse(stray, run) ?? []), ...afterReturn(run)];
}

/**
 * A promise that waits for no timer settles after the test's function has returned, but before the
 * runner has noticed. Only the source tells those apart from assertions that ran in time.
 */
function afterReturn(run: WholeRun): Accusation[] {
  return [...run.ran].flatMap(([{ node }, { source, tests }]) => {
    const declared = testAround(run.files.get(source.path)?.declared ?? [], node);
    const start = declared && floatingCallAround(node, declared.body, source);
    if (start === undefined || tests.size === 0) return [];
    const what = `This assertion ran after its test's function had returned. Nothing waits for the promise of line ${start.loc.start.line}.`;
    return { rule: 'ran-too-late', place: source.spotOf(node), tests: [...tests], what };
  });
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
