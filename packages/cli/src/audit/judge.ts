import { isExcused, MOST_CODE, RULES } from '@tellwhy/expect';
import type { Sighting } from '@tellwhy/journal';
import { SourceFiles } from '@tellwhy/print';
import type { Run } from '../run/watched-run.ts';
import type { Accusation } from './rules/accusation.ts';
import { neverRan } from './rules/never-ran.ts';
import { withoutAssertion } from './rules/no-assertion.ts';
import { amongPassed } from './rules/passed-assertions.ts';
import { ranTooLate } from './rules/ran-too-late.ts';
import { strayStubs } from './rules/stubs.ts';
import { swallowedFailures } from './rules/swallowed-failure.ts';
import type { WholeRun } from './whole-run.ts';

/** Applies the rules that need the whole run or the source. */
export function judge(run: WholeRun, { code, hasLostEntries, tornLines }: Run): Sighting[] {
  const sources = new SourceFiles();
  return [
    // An assertion whose entry was lost would seem never to have run.
    ...(hasLostEntries || tornLines > 0 ? [] : neverRan(run, code === 0)),
    ...swallowedFailures(run),
    ...ranTooLate(run),
    ...withoutAssertion(run),
    ...strayStubs(run),
    ...amongPassed(run),
  ].flatMap((accusation) => sightingsOf(accusation, sources));
}

function sightingsOf(accusation: Accusation, sources: SourceFiles): Sighting[] {
  const { rule, place, tests, what, isDoubtful } = accusation;
  const { path, line, column, lines } = sources.sourceOf(place) ?? { ...place, lines: [] };
  if (isExcused(lines, line, rule)) return [];
  const code = (lines[line - 1] ?? '').trim().slice(0, MOST_CODE);
  const message = `${what}\n\n${RULES[rule].remedy}`;
  const sighting = { rule, path, line, column, code, message, what, isDoubtful, isAdded: true };
  return tests
    .filter(({ rulesOff }) => !rulesOff.includes(rule))
    .map(({ name }) => ({ type: 'sighting', ...sighting, test: name }));
}
