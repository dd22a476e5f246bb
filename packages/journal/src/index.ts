// The door for workers. This package imports no other, so that Vitest's adapter can use it without the core.

export type { JournalEntry, Sighting } from './entries.ts';
export type { Change, CodePlace, Failed } from './failed.ts';
export { endTestFiles, isReported, kindOfRun, note, noteTestFile } from './note.ts';
export type { KindOfRun } from './variables.ts';
