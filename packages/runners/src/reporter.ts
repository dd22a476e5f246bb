import { mkdtempSync, readdirSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, isSwitchedOff } from '@tellwhy/equality/runtime';
import type { Failed, JournalEntry } from '@tellwhy/journal';
import { namedJournal, readJournal, variablesFor } from '@tellwhy/journal/reader';
import { token } from '@tellwhy/print';
import { groupsOf, listFailures, printGroups, textOfBlocks, Unfinished } from '@tellwhy/report';
import { entriesOfRun } from './vitest/results.ts';

/** Jest makes a reporter for each run, and all of them share this folder. */
let folder: string | undefined;

/**
 * Ends a run of Jest or Vitest with its failures in groups.
 *
 * @example
 * export default { reporters: ['default', 'tellwhy/reporter'] };
 */
export class Reporter {
  /** Under `tellwhy explain` or `tellwhy audit`, the command has the journal and makes the report. */
  readonly #isOn = !isSwitchedOff() && (namedJournal()?.kind ?? 'reporter') === 'reporter';

  constructor() {
    // Both runners make their reporters before their workers, which inherit these variables.
    if (this.#isOn) folder ??= attempt(openJournal);
  }

  /** Jest calls this when a run ends. */
  async onRunComplete(): Promise<void> {
    if (!this.#isOn || folder === undefined) return;
    const entries: JournalEntry[] = [];
    await readJournal(folder, (entry) => entries.push(entry));
    emptyJournal();
    await printAfterOthers(entries);
  }

  /** Vitest calls this when a run ends. */
  async onTestRunEnd(modules: readonly object[], unhandled: readonly object[]): Promise<void> {
    if (!this.#isOn) return;
    emptyJournal();
    const run = [modules, unhandled] as Parameters<typeof entriesOfRun>;
    await printAfterOthers(entriesOfRun(...run));
  }
}

function openJournal(): string {
  const made = mkdtempSync(join(tmpdir(), 'tellwhy-journal-'));
  Object.assign(process.env, variablesFor({ folder: made, kind: 'reporter' }));
  process.once('exit', () => attempt(() => rmSync(made, { recursive: true, force: true })));
  return made;
}

/**
 * The files are emptied and not removed, because in watch mode a worker may keep its file open for
 * the next run.
 */
function emptyJournal(): void {
  attempt(() => {
    for (const name of readdirSync(String(folder))) truncateSync(join(String(folder), name));
  });
}

async function printAfterOthers(entries: JournalEntry[]): Promise<void> {
  const failures = entries.filter((entry): entry is Failed => entry.type === 'failed');
  if (failures.length < 2) return;
  const unfinished = new Unfinished();
  for (const entry of entries) unfinished.add(entry);
  await new Promise((resolve) => setImmediate(resolve));
  const warnings = unfinished.warnings.map((warning) => [token(warning)]);
  // The report goes to standard error, because standard output may be JSON.
  process.stderr.write(
    textOfBlocks([...printGroups(groupsOf(listFailures(failures))), ...warnings]),
  );
}
