import { shown } from './storage/world.ts';
import { Trouble } from './trouble.ts';

/** Why a test may not be in the file that its runner names. */
export interface FileDoubt {
  /** The other files that it may belong to. */
  readonly suspects: readonly string[];
  /**
   * True when the test is known not to be in the named file. Otherwise, a snapshot there may be its
   * own.
   */
  readonly isElsewhere: boolean;
}

const NO_FILE =
  'The runner does not tell for sure which file this test is in, so its snapshots have no place. Declare the test while its file loads.';

export function noFile(): Trouble {
  return new Trouble(NO_FILE);
}

export function doubtfulFile(named: string, { suspects }: FileDoubt): Trouble {
  const other = suspects.length === 1 ? shown(suspects[0]) : 'another file';
  return new Trouble(
    `${NO_FILE}\nIt is counted as a test of ${shown(named)}, but may belong to ${other}. That happens to a test that is declared after a wait or in a hook, and to one whose file another test file imports.`,
  );
}
