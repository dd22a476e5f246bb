import { Comparison, STRICT_EQUAL } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { editsOf, type PartEdit } from './edits.ts';
import { readPrinted, stepOf } from './printed.ts';
import { Reviver } from './revive.ts';

/** The two texts of a snapshot, as the values that they stand for. */
export interface ReadBack {
  readonly comparison: Comparison;
  readonly edits: readonly PartEdit[];
  readonly reviver: Reviver;
}

/** The user's testers are left out, because a snapshot is compared as text. */
const RULES = STRICT_EQUAL.with({ testers: [] });

/**
 * Parses two snapshots back into values. Returns undefined unless both can be read, and every
 * difference in the texts is one in the values.
 */
export function readBack(expected: string, received: string): ReadBack | undefined {
  const [wanted, got] = [expected, received].map(readPrinted);
  if (wanted === undefined || got === undefined) return undefined;
  if (wanted.members?.length && got.members?.length && stepOf(expected) !== stepOf(received))
    return undefined;
  return attempt(() => {
    const reviver = new Reviver();
    const comparison = new Comparison(reviver.revive(got), reviver.revive(wanted), RULES);
    const edits = editsOf(wanted, got, reviver);
    return edits === undefined || comparison.isEqual() ? undefined : { comparison, edits, reviver };
  });
}
