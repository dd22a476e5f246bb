import { align } from '@tellwhy/equality';
import { spellPath } from '../differences/path.ts';
import { factsOf, type PrintedDifference, printChangedLines } from '../report/facts.ts';
import { Verbatim } from '../values/verbatim.ts';
import type { PartEdit } from './edits.ts';
import { readBack } from './read-back.ts';
import type { Reviver } from './revive.ts';

/**
 * Every distinct change between two texts of a snapshot, with a function that prints it. Two
 * changes have the same key only if they replace the same text with the same text at the same path.
 * List indices and line numbers are not part of the key.
 */
export type SnapshotChanges = Map<string, () => readonly PrintedDifference[]>;

export function changesOfSnapshot(expected: string, received: string): SnapshotChanges {
  const read = readBack(expected, received);
  return new Map(
    read === undefined
      ? ofLines({ path: [], keys: [] }, expected, received)
      : read.edits.flatMap((edit) => ofEdit(edit, read.reviver)),
  );
}

type Change = [key: string, print: () => readonly PrintedDifference[]];

function ofEdit(edit: PartEdit, reviver: Reviver): Change[] {
  const { path, keys, expected, received } = edit;
  if (expected && received && !expected.opening && !received.opening) {
    const [wanted, got] = [expected.text, received.text];
    const isText = (side: string): boolean =>
      side.includes('\n') || reviver.revive({ text: side }) instanceof Verbatim;
    if (isText(wanted) && isText(got)) return ofLines(edit, wanted, got);
  }
  const print = (): readonly PrintedDifference[] => {
    const [wanted, got] = [expected, received].map((side) => side && reviver.revive(side));
    const kind =
      expected === undefined ? 'unexpected' : received === undefined ? 'missing' : 'value';
    const { differences = [] } = factsOf([{ path, kind, expected: wanted, received: got }]);
    return differences;
  };
  return [[JSON.stringify([keys, expected?.text, received?.text]), print]];
}

function ofLines(
  { path, keys }: Pick<PartEdit, 'path' | 'keys'>,
  expected: string,
  received: string,
): Change[] {
  const [wanted, got] = [expected, received].map((text) => text.split('\n'));
  return align(wanted.length, got.length, (i, j) => wanted[i] === got[j]).map((gap) => {
    const sides = [wanted.slice(gap.aStart, gap.aEnd), got.slice(gap.bStart, gap.bEnd)];
    // The common indentation is removed, so that the same change to markup matches at any depth.
    const margin = sides
      .flat()
      .reduce((least, line) => Math.min(least, line.search(/[^ ]|$/)), Infinity);
    const [before, after] = sides.map((lines) => lines.map((line) => line.slice(margin)));
    const print = (): readonly PrintedDifference[] => [
      printChangedLines(spellPath(path), before, after),
    ];
    return [JSON.stringify([keys, before, after]), print];
  });
}
