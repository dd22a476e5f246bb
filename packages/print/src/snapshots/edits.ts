import { align, MapKey, Position, type Step } from '@tellwhy/equality';
import type { Member, Printed } from './printed.ts';
import type { Reviver } from './revive.ts';

/** One part of a snapshot that is spelled differently. A side is absent where its text lacks the part. */
export interface PartEdit {
  readonly path: readonly Step[];
  /** The keys on that path as the text spells them, with an empty string for each list index. */
  readonly keys: readonly string[];
  readonly expected: Printed | undefined;
  readonly received: Printed | undefined;
}

/**
 * Lists every edit between two snapshots, with no limit and no guessing. Returns undefined if they
 * differ in something that is not part of a value, such as the order of keys or the `Object` before
 * a brace.
 */
export function editsOf(
  expected: Printed,
  received: Printed,
  reviver: Reviver,
): PartEdit[] | undefined {
  const edits: PartEdit[] = [];

  const collect = (
    wanted: Printed | undefined,
    got: Printed | undefined,
    path: Step[],
    keys: string[],
  ): boolean => {
    if (wanted?.text === got?.text) return true;
    if (!wanted?.members || !got?.members || wanted.opening !== got.opening) {
      edits.push({ path, keys, expected: wanted, received: got });
      return !wanted?.opening || !got?.opening || bare(wanted.opening) !== bare(got.opening);
    }
    const before = edits.length;
    const pairs = pairsOf(wanted.members, got.members, String(got.opening), reviver);
    return (
      pairs?.every(([one, other, step, key = '']) =>
        collect(one, other, [...path, step], [...keys, key]),
      ) === true && edits.length > before
    );
  };

  return collect(expected, received, [], []) ? edits : undefined;
}

type Pair = [
  expected: Printed | undefined,
  received: Printed | undefined,
  step: Step,
  key?: string,
];

/**
 * Pairs up the members of two containers. Returns undefined if a key or a member of a Set has
 * moved.
 */
function pairsOf(
  wanted: readonly Member[],
  got: readonly Member[],
  opening: string,
  reviver: Reviver,
): Pair[] | undefined {
  if (opening.endsWith('[')) return alignedItems(wanted, got, (index) => index);
  const [old, now] = [wanted, got].map(
    (members) => new Map(members.map((member) => [(member.key ?? member.value).text, member])),
  );
  const kept = [...now.keys()].filter((id) => old.has(id));
  if ([...old.keys()].filter((id) => now.has(id)).some((id, at) => id !== kept[at]))
    return undefined;
  if (opening === 'Set {') return alignedItems(wanted, got, (index) => new Position(index));
  return Array.from(new Map([...old, ...now]), ([id, { key, value }]): Pair => {
    const step =
      opening === 'Map {' ? new MapKey(reviver.revive(key ?? value)) : reviver.keyOf(key ?? value);
    return [old.get(id)?.value, now.get(id)?.value, step, id];
  });
}

function alignedItems(
  wanted: readonly Member[],
  got: readonly Member[],
  stepTo: (index: number) => Step,
): Pair[] {
  const isSame = (i: number, j: number): boolean => wanted[i].value.text === got[j].value.text;
  return align(wanted.length, got.length, isSame).flatMap(({ aStart, aEnd, bStart, bEnd }) =>
    Array.from({ length: Math.max(aEnd - aStart, bEnd - bStart) }, (_, offset): Pair => {
      const [i, j] = [aStart + offset, bStart + offset];
      const item = j < bEnd ? got[j].value : undefined;
      return [i < aEnd ? wanted[i].value : undefined, item, stepTo(item ? j : i)];
    }),
  );
}

function bare(opening: string): string {
  return opening.replace(/^(?:Object(?= \{)|Array(?= \[)) /, '');
}
