import { mayCheck } from '../source/checks.ts';
import { takesDone } from '../source/declared-tests.ts';
import { holds } from '../source/syntax.ts';
import type { WholeRun } from '../whole-run.ts';
import type { Accusation } from './accusation.ts';

/** The passing tests that began no assertion, and whose source shows no other kind of check. */
export function withoutAssertion(run: WholeRun): Accusation[] {
  return [...run.files.values()].flatMap((file) => {
    if (file === undefined) return [];
    const { source, declared, origins } = file;
    const silent = file.tests.filter(
      (test) => test.hasPassed && !test.hasAsserted && origins.get(test)?.length === 1,
    );
    return [...new Set(silent.flatMap((test) => origins.get(test) ?? []))].flatMap((origin) => {
      const { call, body } = origin;
      const tests = file.tests.filter((test) => origins.get(test)?.includes(origin));
      const hasSubtests = declared.some((it) => it !== origin && holds(body, it.call));
      if (
        tests.some((it) => it.hasAsserted) ||
        hasSubtests ||
        takesDone(body) ||
        mayCheck(body, source)
      )
        return [];
      const what = 'This test passed without making any assertion.';
      return { rule: 'no-assertion', place: source.spotOf(call), tests, what } as const;
    });
  });
}
