import { align, type Gap } from './align.ts';

/**
 * One change between two lists, as the index of an item in each. An absent index means that the
 * item has no counterpart in that list.
 */
export interface Edit {
  readonly received?: number;
  readonly expected?: number;
  readonly isMove?: boolean;
}

/** Two lists, whose items are named by their indices. */
export interface Lists {
  readonly receivedLength: number;
  readonly expectedLength: number;
  same(received: number, expected: number): boolean;
  distance(received: number, expected: number): number;
}

/**
 * The searches for moved items and for the best pairs in a gap are quadratic, so each has a limit.
 */
const MAX_MOVE_CHECKS = 10_000;
const MAX_PAIRINGS = 400;

/** Returns the fewest edits that turn one list into the other, or the first `limit` of them. */
export function editsBetween(lists: Lists, limit: number): Edit[] {
  const gaps = align(lists.receivedLength, lists.expectedLength, lists.same);
  const moves = findMoves(gaps, lists);
  const movedTo = new Set(moves.map((move) => move.received));
  const movedFrom = new Set(moves.map((move) => move.expected));

  const edits: Edit[] = [];
  for (const gap of gaps) {
    edits.push(...moves.filter(({ received }) => received >= gap.aStart && received < gap.aEnd));
    const held = receivedIn(gap).filter((index) => !movedTo.has(index));
    const wanted = expectedIn(gap).filter((index) => !movedFrom.has(index));
    for (const edit of pairUp(held, wanted, lists)) {
      if (edits.length >= limit) break;
      const { received, expected } = edit;
      if (received === undefined || expected === undefined || !lists.same(received, expected))
        edits.push(edit);
    }
  }
  return inPlace(gaps, lists, edits.length, limit) ?? edits;
}

/**
 * Compares two equally long lists index by index. Returns undefined if that takes more edits than
 * `most`, the number that aligning them took.
 */
function inPlace(gaps: Gap[], lists: Lists, most: number, limit: number): Edit[] | undefined {
  if (lists.receivedLength !== lists.expectedLength || gaps.length < 2) return undefined;
  const edits: Edit[] = [];
  for (let index = gaps[0].aStart; index < lists.receivedLength && edits.length < limit; index++) {
    if (!lists.same(index, index) && edits.push({ received: index, expected: index }) > most)
      return undefined;
  }
  return edits;
}

function findMoves(gaps: Gap[], lists: Lists): Required<Edit>[] {
  const held = gaps.flatMap(receivedIn);
  const wanted = gaps.flatMap(expectedIn);
  if (held.length * wanted.length > MAX_MOVE_CHECKS) return [];
  return held.flatMap((received) => {
    const at = wanted.findIndex(
      (expected) => received !== expected && lists.same(received, expected),
    );
    return at === -1 ? [] : [{ received, expected: wanted.splice(at, 1)[0], isMove: true }];
  });
}

/**
 * Pairs each item on the shorter side of a gap with one on the longer side, keeping their order.
 * The items left over become edits with one index.
 */
function* pairUp(held: number[], wanted: number[], lists: Lists): Generator<Edit> {
  const hasSurplus = held.length > wanted.length;
  const [long, short] = hasSurplus ? [held, wanted] : [wanted, held];
  const weighs = held.length * wanted.length <= MAX_PAIRINGS;
  const edit = (inLong: number, inShort?: number): Edit =>
    hasSurplus ? { received: inLong, expected: inShort } : { received: inShort, expected: inLong };
  const distance = (inLong: number, inShort: number): number =>
    hasSurplus ? lists.distance(inLong, inShort) : lists.distance(inShort, inLong);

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

function receivedIn({ aStart, aEnd }: Gap): number[] {
  return range(aStart, aEnd);
}

function expectedIn({ bStart, bEnd }: Gap): number[] {
  return range(bStart, bEnd);
}

function range(start: number, end: number): number[] {
  const indices: number[] = [];
  for (let index = start; index < end; index++) indices.push(index);
  return indices;
}
