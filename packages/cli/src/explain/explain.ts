import type { CodePlace, Failed } from '@tellwhy/journal';
import { count, Output, tidyName, token } from '@tellwhy/print';
import {
  type Group,
  groupsOf,
  htmlOf,
  jsonOf,
  listFailures,
  plainMessage,
  printGroups,
  Spectrum,
  summaryOf,
  Unfinished,
} from '@tellwhy/report';
import { keepPending } from '../accept/keep-pending.ts';
import type { OptionsOf } from '../options.ts';
import { type Annotation, printAnnotations } from '../output/annotations.ts';
import { jsonText, prepareReportFile } from '../output/report-file.ts';
import { printBlocks, printError } from '../output/streams.ts';
import { Refusal } from '../refusal.ts';
import { HeldOutput } from '../run/held-output.ts';
import { howToSwitchOn } from '../run/switching-on.ts';
import { gapsIn, type Run, watchRun } from '../run/watched-run.ts';

const MOST_WITH_SUSPECTS = 200;

/** The command `tellwhy explain`. Returns its exit code. */
export async function explain(options: OptionsOf<'explain'>): Promise<number> {
  // A path may be refused, which must not wait until the tests have run.
  const json = options.json === undefined ? undefined : prepareReportFile('--json', options.json);
  const html = options.html === undefined ? undefined : prepareReportFile('--html', options.html);
  const held = options.quiet ? new HeldOutput() : undefined;
  const wishes = (['html', 'suspects'] as const).filter((wish) => options[wish] !== undefined);

  const failed: Failed[] = [];
  const harmless: CodePlace[] = [];
  const spectrum = new Spectrum();
  const said = new Set<string>();
  const unfinished = new Unfinished();
  const startedAt = Date.now();
  const run = await watchRun(
    { kind: 'explain', wishes, command: options.command, held },
    (entry) => {
      if (entry.type === 'failed') failed.push(entry);
      else if (entry.type === 'harmless-throw') harmless.push(entry.place);
      else if (entry.type === 'lines') spectrum.add(entry);
      else if (entry.type === 'warning') said.add(entry.text);
      unfinished.add(entry);
    },
  );
  const failures = listFailures(failed, harmless);
  const groups = groupsOf(failures);
  const suspects = new Map(
    groups
      .slice(0, options.suspects ? MOST_WITH_SUSPECTS : 0)
      .map((it) => [it, spectrum.suspectsOf(it)]),
  );
  const gaps = [...gapsIn(run), ...unfinished.warnings];
  const warnings = [...gaps, ...said];

  // If the report is empty or incomplete, only the runner's own output says what went wrong.
  if (run.code !== 0 && (groups.length === 0 || gaps.length > 0)) held?.release();
  printBlocks([
    ...(groups.length > 0
      ? printGroups(groups, suspects)
      : [[token(withoutFailures(run, options))]]),
    ...keepPending(groups, { command: options.command, startedAt }),
    ...warnings.map((warning) => [token(warning)]),
  ]);
  printAnnotations(groups.map(annotationOf));

  const code = run.code === 0 && !run.wasSwitchedOn && !run.hasLostEntries ? 2 : run.code;
  try {
    json?.write(jsonText(jsonOf(failures, groups, suspects)));
    html?.write(htmlOf(groups, suspects, warnings));
  } catch (error) {
    if (!(error instanceof Refusal) || code === 0) throw error;
    printError(error.message);
  }
  return code;
}

function withoutFailures(run: Run, { command }: OptionsOf<'explain'>): string {
  if (!run.wasSwitchedOn && !run.hasLostEntries) {
    const lead = 'Tellwhy: there is no report, because Tellwhy was not switched on in any test.';
    return `${lead}\n\n${howToSwitchOn(command)}`;
  }
  const seen = `Tellwhy: no failure was seen in ${count(run.testFiles, 'test file')}.`;
  return run.code === 0 ? seen : `${seen} The command exited with ${run.code} all the same.`;
}

function annotationOf(group: Group): Annotation {
  const [example] = group;
  const { file, line } = example.innermost;
  const title = `${count(group.length, 'failure')}: ${summaryOf(group)}`;
  const message = [tidyName(example.test ?? '', 200), plainMessage(example)]
    .filter(Boolean)
    .join('\n\n');
  return {
    level: 'error',
    file,
    line: Math.max(line, 1),
    title,
    message: new Output([token(message)]).toString(),
  };
}
