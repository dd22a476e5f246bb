import { type Append, appenderIn } from './append.ts';
import type { JournalEntry } from './entries.ts';
import { type KindOfRun, namedJournal } from './variables.ts';

// All of these are taken at load, because a test may empty `process.env` or stub `JSON`.
const { stringify } = JSON;
const journal = namedJournal();
const append: Append | undefined = journal && appenderIn(journal.folder);

/** The command that is watching this run. It is undefined in an ordinary run. */
export const kindOfRun: KindOfRun | undefined = journal?.kind;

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

let lastFile: string | undefined;

/** Notes that a test file is being run. An adapter may call it for each test, and with a path that it does not know. */
export function noteTestFile(path: string | undefined): void {
  if (path && path !== lastFile && note({ type: 'file', path })) lastFile = path;
}

if (append !== undefined && process.getBuiltinModule === undefined)
  note({ type: 'old-node', version: process.version });
