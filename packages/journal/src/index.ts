// The door for workers. This package imports no other, so that Vitest's adapter can use it without the core.

export type { AuditedTest, Clue, Reached, Stray, Suspicion } from './audited.ts';
export type { JournalEntry, LinesRun, Sighting } from './entries.ts';
export type { Change, CodePlace, Failed, Happening, ThrowFrame, Variable } from './failed.ts';
export {
  endTestFiles,
  isReported,
  isWatched,
  kindOfRun,
  note,
  noteTestFile,
  wishes,
} from './note.ts';
export type { KindOfRun, Wish } from './variables.ts';
