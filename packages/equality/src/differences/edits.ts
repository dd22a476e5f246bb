import { align, type Gap } from './align.ts';

/** How an item of list `a` became one of list `b`. An index that is absent has no counterpart. */
export interface Edit {
  readonly a?: number;
  readonly b?: number;
  readonly isMove?: boolean;
}

export interface Lists {
  readonly aLength: number;
  readonly bLength: number;
  same(a: number, b: number): boolean;
  distance(a: number, b: number): number;
}

/** Looking for moves, and for the best pairs in a gap, is quadratic. This bounds each. */
const MAX_MOVE_CHECKS = 10_000;
const MAX_PAIRINGS = 400;

/** The fewest edits between two lists, or the first `limit` of them. */
export function editsBetween(lists: Lists, limit: number): Edit[] {
  const gaps = align(lists.aLength, lists.bLength, lists.same);
  const moves = findMoves(gaps, lists);
  const movedA = new Set(moves.map((move) => move.a));
  const movedB = new Set(moves.map((move) => move.b));

  const edits: Edit[] = [];
  for (const gap of gaps) {
    edits.push(...moves.filter(({ a }) => a >= gap.aStart && a < gap.aEnd));
    const as = range(gap.aStart, gap.aEnd).filter((index) => !movedA.has(index));
    const bs = range(gap.bStart, gap.bEnd).filter((index) => !movedB.has(index));
    for (const edit of pairUp(as, bs, lists)) {
      if (edits.length >= limit) break;
      const { a, b } = edit;
      if (a === undefined || b === undefined || !lists.same(a, b)) edits.push(edit);
    }
  }
  return inPlace(gaps, lists, edits.length, limit) ?? edits;
}

/** Items that changed where they stand, if that explains the lists at least as briefly. */
function inPlace(gaps: Gap[], lists: Lists, most: number, limit: number): Edit[] | undefined {
  if (lists.aLength !== lists.bLength || gaps.length < 2) return undefined;
  const edits: Edit[] = [];
  for (let index = gaps[0].aStart; index < lists.aLength && edits.length < limit; index++) {
    if (!lists.same(index, index) && edits.push({ a: index, b: index }) > most) return undefined;
  }
  return edits;
}

function findMoves(gaps: Gap[], lists: Lists): Required<Edit>[] {
  const as = gaps.flatMap((gap) => range(gap.aStart, gap.aEnd));
  const bs = gaps.flatMap((gap) => range(gap.bStart, gap.bEnd));
  if (as.length * bs.length > MAX_MOVE_CHECKS) return [];
  return as.flatMap((a) => {
    const at = bs.findIndex((b) => a !== b && lists.same(a, b));
    return at === -1 ? [] : [{ a, b: bs.splice(at, 1)[0], isMove: true }];
  });
}

/** Gives each item of the shorter side of a gap a partner, in order. The others stand alone. */
function* pairUp(as: number[], bs: number[], lists: Lists): Generator<Edit> {
  const aIsLonger = as.length > bs.length;
  const [long, short] = aIsLonger ? [as, bs] : [bs, as];
  const weighs = as.length * bs.length <= MAX_PAIRINGS;
  const edit = (inLong: number, inShort?: number): Edit =>
    aIsLonger ? { a: inLong, b: inShort } : { a: inShort, b: inLong };
  const distance = (inLong: number, inShort: number): number =>
    aIsLonger ? lists.distance(inLong, inShort) : lists.distance(inShort, inLong);

  let next = 0;
  for (const [position, item] of short.entries()) {
    const spare = long.length - next - (short.length - position);
    if (weighs && spare > 0) {
      const distances = long.slice(next, next + spare + 1).map((index) => distance(index, item));
      const partner = next + distances.indexOf(Math.min(...distances));
      while (next < partner) yield edit(long[next++]);
    }
    yield edit(long[next++], item);
  }
  while (next < long.length) yield edit(long[next++]);
}

function range(start: number, end: number): number[] {
  const indices: number[] = [];
  for (let index = start; index < end; index++) indices.push(index);
  return indices;
}
