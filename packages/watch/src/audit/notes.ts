import type { Clue, CodePlace, Suspicion } from '@tellwhy/journal';
import { currentTest, type WatchedTest } from '../tests.ts';

/** A place at which a test has begun an assertion. */
export interface Visit {
  readonly place: CodePlace;
  readonly clues: Clue[];
  /** How many assertions the test had begun, up to the latest one here. */
  turn: number;
}

/** What the audit has seen of one running test. */
export class TestNotes {
  /** The visits, by their place as text. */
  readonly visits = new Map<string, Visit>();
  turns = 0;
  /**
   * Each is called once the test has passed, and returns undefined if the suspicion no longer
   * holds.
   */
  readonly suspects: (() => Suspicion | undefined)[] = [];
  /** The objects that have been given to `expect` or caught by `toThrow`. */
  readonly checked = new WeakSet<object>();
  /** The texts that have been given to `expect` since an assertion failed. */
  checkedTexts: string[] | undefined = undefined;
}

const notes = new WeakMap<WatchedTest, TestNotes>();

export function notesOf(test: WatchedTest): TestNotes {
  const known = notes.get(test) ?? new TestNotes();
  notes.set(test, known);
  return known;
}

/** The notes of the test that owns the running code, unless it has ended. */
export function currentNotes(): TestNotes | undefined {
  const test = currentTest();
  return test?.isRunning ? notesOf(test) : undefined;
}
