import { variableOf } from './storage/world.ts';
import type { Subject } from './text/buns-format.ts';
import { Trouble } from './trouble.ts';
import type { Update } from './update.ts';

/** Which snapshots may be written: none, those that are missing, or also those that differ. */
export type UpdateMode = 'none' | 'new' | 'all';

export interface Request {
  /** The name of the test, including the hint. */
  readonly testName: string;
  readonly received: unknown;
  readonly isInline: boolean;
  /** The inline snapshot without its indentation. */
  readonly inlineSnapshot?: string;
  /**
   * An error that was made while the call was on the stack, if the call has left the stack since.
   */
  readonly error?: Error;
  /** The test is meant to fail, so nothing is written. */
  readonly testFailing?: boolean;
  readonly testIdentity?: unknown;

  // Jest does not use the remaining fields.
  readonly matcherName?: string;
  readonly hint?: string;
  /** What `received` was made from. */
  readonly subject?: Subject;
  /** The inline snapshot with its indentation. */
  readonly written?: string;
}

export interface MatchResult {
  readonly pass: boolean;
  readonly key: string;
  readonly actual: string;
  /** The stored text, or undefined if there is no such snapshot. */
  readonly expected: string | undefined;
  /** What an update would store. Jest and Vitest do not set this. */
  readonly update?: Update;
}

/**
 * What keeps the snapshots of the running test. It is the part of Jest's `snapshotState` that its
 * matchers use, so that ours work inside Jest, and those of `jest-snapshot` work here.
 */
export interface Keeper {
  readonly _updateSnapshot: UpdateMode;
  /** The words that complete "To update it,". */
  readonly howToUpdate?: string;
  /** True in a suite's hook, where there is no test that could fail later. */
  readonly isOutsideTest?: boolean;
  added: number;
  updated: number;
  match(request: Request): MatchResult;
  /** Uses up the name of a snapshot whose properties did not match, and returns it. */
  fail(testName: string, received: unknown, key: undefined, testIdentity: unknown): string;
  /** Notes a `toMatchFileSnapshot`, which Bun counts when it numbers the other snapshots. */
  countFileSnapshot?(): void;
  /** Throws unless the folder of the test's file is certain. */
  checkFolder?(): void;
}

/**
 * Returns the mode that the environment asks for. `isAsked` is true when the runner's own update
 * switch is on.
 */
export function updateMode(isAsked = false): UpdateMode {
  const update = variableOf('TELLWHY_UPDATE');
  if (!/^(?:1|true|0|false|)$/.test(update)) {
    throw new Trouble(
      `TELLWHY_UPDATE cannot be ${JSON.stringify(update)}. Its values are: 1, true, 0, false.`,
    );
  }
  const isOn = (value: string): boolean => !/^(?:0|false|)$/.test(value);
  if (isAsked || isOn(update)) return 'all';
  return isOn(variableOf('CI')) ? 'none' : 'new';
}

export function failsOnObsolete(): boolean {
  const wish = variableOf('TELLWHY_OBSOLETE');
  if (/^(?:fail|count|)$/.test(wish)) return wish === 'fail';
  throw new Trouble(
    `TELLWHY_OBSOLETE cannot be ${JSON.stringify(wish)}. Its values are: fail, count.`,
  );
}

/** Whether a snapshot that did not match is to be written. */
export function mayWrite(mode: UpdateMode, exists: boolean): boolean {
  return mode === 'all' || (mode === 'new' && !exists);
}
