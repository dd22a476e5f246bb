import { constants } from 'node:os';
import { count, joinTokens, render, type Token, token } from '@tellwhy/print';
import { annotationsOf } from './annotations.ts';
import { newAmong, readBaseline, writeFindings } from './baseline.ts';
import { type Finding, findingsOf, isDoubtful } from './findings.ts';
import { HELP, type Options, optionsOf } from './options.ts';
import { printCounts, printFinding } from './print-findings.ts';
import { Refusal } from './refusal.ts';
import { type Run, runTests } from './run-tests.ts';
import { howToSwitchOn } from './switching-on.ts';

/** The command `tellwhy`. Gives its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const options = optionsOf(args);
    if (options !== undefined) return await audit(options);
    process.stdout.write(HELP);
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    process.stderr.write(`${render([token(error.message)])}\n`);
    return 2;
  }
}

async function audit({ command, json, baseline }: Options): Promise<number> {
  // Before the tests, which may take long.
  const known = baseline === undefined ? [] : readBaseline(baseline);
  const run = await runTests(command);
  if (run.signal !== null) {
    process.stderr.write(
      `\nTellwhy audit: the tests were stopped by ${run.signal}, so there is no report.\n`,
    );
    return 128 + constants.signals[run.signal];
  }
  if (!run.wasSwitchedOn) {
    const lead =
      'Tellwhy audit: nothing was audited, because Tellwhy was not switched on in any test.';
    throw new Refusal(['', lead, ...failureOf(run), '', howToSwitchOn(command)].join('\n'));
  }

  const all = findingsOf(run.sightings);
  const fresh = newAmong(all, known);
  const report = render(joinTokens(blocksOf(run, fresh, all.length - fresh.length), '\n\n'));
  process.stdout.write(`\n${report.replace(/ +$/gm, '')}\n`);
  if (process.env.GITHUB_ACTIONS === 'true') process.stdout.write(annotationsOf(fresh));
  if (json !== undefined) writeFindings(json, all);
  return fresh.every(isDoubtful) ? 0 : 1;
}

function blocksOf(run: Run, findings: readonly Finding[], known: number): Token[][] {
  const [sure, doubtful] = [findings.filter((it) => !isDoubtful(it)), findings.filter(isDoubtful)];
  const kind = known > 0 ? 'new false pass' : 'false pass';
  const number = `${sure.length || 'no'} ${kind}${sure.length > 1 ? 'es' : ''}`;
  const headline = [
    `Tellwhy audit: ${number} in ${count(run.assertions, 'assertion')}.`,
    ...(known > 0 ? [`The baseline has ${count(known, 'other finding')}.`] : []),
    ...failureOf(run),
  ];
  const listOf = (some: Finding[]): Token[][] =>
    some.length > 0 ? [printCounts(some), ...some.map(printFinding)] : [];
  const apart = `Doubtful: ${count(doubtful.length, 'place')} where the pass may be meant. These do not change the exit code.`;
  return [
    [token(headline.join('\n'), 'heading')],
    ...listOf(sure),
    ...(doubtful.length > 0 ? [[token(apart, 'heading')], ...listOf(doubtful)] : []),
  ];
}

function failureOf({ code }: Run): string[] {
  return code === 0
    ? []
    : [`The tests themselves failed, with exit code ${code}. Some assertions may not have run.`];
}
