import { type Append, appenderIn } from './append.ts';
import type { JournalEntry } from './entries.ts';
import { type KindOfRun, namedJournal, type Wish } from './variables.ts';

// These are read at load, because a test may empty `process.env` or stub `JSON`.
const { stringify } = JSON;
const journal = namedJournal();
const append: Append | undefined = journal && appenderIn(journal.folder);

/** Who reads the journal. It is undefined in an ordinary run, which has none. */
export const kindOfRun: KindOfRun | undefined = journal?.kind;

/** Whether one of the commands has asked to watch each test, which may make it slower. */
export const isWatched: boolean = kindOfRun === 'explain' || kindOfRun === 'audit';

export const wishes: readonly Wish[] = journal?.wishes ?? [];

/** Whether the run ends with a report of its failures, which then have to be noted. */
export const isReported: boolean = kindOfRun === 'explain' || kindOfRun === 'reporter';

/**
 * Writes `entry` at once, because runners end their workers without warning. It never throws, and
 * returns false if nothing was written, as in an ordinary run.
 */
export function note(entry: JournalEntry): boolean {
  if (append === undefined) return false;
  try {
    // The line break comes first, so that an entry which was cut short cannot spoil the next one.
    // Without a prototype, the entry is safe from a `toJSON` that a test has put on `Object.prototype`.
    return append(`\n${stringify({ __proto__: null, ...entry })}`);
  } catch {
    return false;
  }
}

const runningFiles = new Set<string>();

/** Notes that a test file is being run. An adapter may call it for each test, and with a path that it does not know. */
export function noteTestFile(path: string | undefined): void {
  if (path && !runningFiles.has(path) && note({ type: 'file', path })) runningFiles.add(path);
}

/** Notes that the test files which this worker has begun have come to their end. */
export function endTestFiles(): void {
  for (const path of runningFiles) note({ type: 'file-end', path });
  runningFiles.clear();
}

if (append !== undefined && process.getBuiltinModule === undefined)
  note({ type: 'old-node', version: process.version });
