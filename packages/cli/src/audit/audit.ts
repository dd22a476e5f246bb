import { count, tidyName, token } from '@tellwhy/print';
import type { OptionsOf } from '../options.ts';
import { type Annotation, printAnnotations } from '../output/annotations.ts';
import { jsonText, prepareReportFile } from '../output/report-file.ts';
import { printBlocks } from '../output/streams.ts';
import { Refusal } from '../refusal.ts';
import { howToSwitchOn } from '../run/switching-on.ts';
import { gapsIn, type Run, watchRun } from '../run/watched-run.ts';
import { baselineOf, readBaseline } from './baseline.ts';
import { countingBy, howToCount } from './counting.ts';
import { type AuditFinding, Findings, fromHere, isDoubtful } from './findings.ts';
import { judge } from './judge.ts';
import { newAmong } from './matching.ts';
import { printFindings } from './print-findings.ts';
import { WholeRun } from './whole-run.ts';

/** The command `tellwhy audit`. Gives its exit code. */
export async function audit(options: OptionsOf<'audit'>): Promise<number> {
  // These options can be refused, which must not wait until the tests have run.
  const baseline = options.baseline === undefined ? undefined : readBaseline(options.baseline);
  const counts = countingBy(options.rules, baseline);
  const json = options.json === undefined ? undefined : prepareReportFile('--json', options.json);

  const findings = new Findings();
  const testFiles: string[] = [];
  const whole = new WholeRun();
  let assertions = 0;
  const run = await watchRun({ kind: 'audit', command: options.command }, (entry) => {
    if (entry.type === 'assertion') assertions++;
    else if (entry.type === 'sighting') findings.add(entry);
    else if (entry.type === 'file') testFiles.push(entry.path);
    else whole.add(entry);
  });
  demandAudited(run, options.command);

  for (const sighting of judge(whole, run)) findings.add(sighting);
  const all = findings.sorted();
  const fresh = baseline === undefined ? all : newAmong(all, baseline, testFiles);
  const sure = fresh.filter((finding) => !isDoubtful(finding));
  const uncounted = sure.filter((finding) => !counts(finding));
  const known = all.length - fresh.length;
  const isUnmatched = known === 0 && fresh.length > 0 && Boolean(baseline?.entries.length);
  const headline = [
    `Tellwhy audit: ${falsePasses(sure.length, known > 0)} in ${count(assertions, 'assertion')}.`,
    ...(known > 0 ? [`The baseline has ${count(known, 'other finding')}.`] : []),
    ...(isUnmatched ? ['No finding is in the baseline.'] : []),
    ...failureOf(run),
    ...gapsIn(run),
    ...unparsedIn(whole),
  ];
  printBlocks([[token(headline.join('\n'), 'heading')], ...printFindings(fresh)]);
  printAnnotations(fresh.map((finding) => annotationOf(finding, counts(finding))));
  const ending = [`The audit saw ${count(run.testFiles, 'test file')}.`, ...howToCount(uncounted)];
  printBlocks([[token(ending.join('\n'))]]);

  if (json !== undefined && run.hasLostEntries)
    throw new Refusal(`${options.json} was not written, because findings may be missing.`);
  json?.write(jsonText(baselineOf(all, json.folder)));
  if (sure.length > uncounted.length) return 1;
  if (run.hasLostEntries) return 2;
  return run.code === 0 || options['ignore-test-failures'] ? 0 : 3;
}

/** Throws if the audit could not see the tests, because such a run must not be called clean. */
function demandAudited(run: Run, command: readonly string[]): void {
  if (run.signal !== null)
    throw new Refusal(
      `\nTellwhy audit: the tests were stopped by ${run.signal}, so there is no report.`,
      run.code,
    );
  if (run.oldNode !== undefined)
    throw new Refusal(
      `\nTellwhy audit: tests ran on Node ${run.oldNode}, which cannot be audited. Use Node 20.16, 22.3 or later.`,
    );
  if (run.wasSwitchedOn) return;
  if (run.hasLostEntries)
    throw new Refusal(['\nTellwhy audit: nothing was audited.', ...gapsIn(run)].join('\n'));
  const lead =
    'Tellwhy audit: nothing was audited, because Tellwhy was not switched on in any test.';
  throw new Refusal(['', lead, ...failureOf(run), '', howToSwitchOn(command)].join('\n'));
}

function falsePasses(number: number, areNew: boolean): string {
  const kind = areNew ? 'new false pass' : 'false pass';
  return number > 1 ? `${number} ${kind}es` : `${number || 'no'} ${kind}`;
}

function failureOf({ code }: Run): string[] {
  return code === 0
    ? []
    : [`The tests themselves failed, with exit code ${code}. Some assertions may not have run.`];
}

function unparsedIn({ files }: WholeRun): string[] {
  return [...files]
    .filter(([, file]) => file === undefined)
    .map(
      ([path]) =>
        `${tidyName(fromHere(path), 500)} could not be parsed, so the rules that read source have skipped it.`,
    )
    .sort();
}

function annotationOf(finding: AuditFinding, counts: boolean): Annotation {
  const { rule, file, line, message } = finding;
  const level = isDoubtful(finding) || !counts ? 'warning' : 'error';
  return { level, file, line, title: `Tellwhy: ${rule}`, message };
}
