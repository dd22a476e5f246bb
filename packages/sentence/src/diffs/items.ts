import { align, type Gap } from '@tellwhy/equality';
import type { Pen } from '../pen/pen.ts';
import { itemsOf, type List, namedKeysOf } from '../types/list-parts.ts';
import type { Type } from '../types/type.ts';
import { writeFindings } from './diff.ts';
import { fieldRows } from './fields.ts';
import type { Judge } from './judge.ts';
import type { Row } from './row.ts';
import { isLong, writeRows } from './rows.ts';

/** The differences of longer lists are listed by path instead of being drawn. */
const MAX_DRAWN = 200_000;
/**
 * The searches for moves and for similar items are quadratic, so they try at most this many pairs.
 */
const MAX_PAIRS = 2500;
const MAX_ARROWS = 4;

/** Diffs two lists, aligned so that an item that was added, dropped or moved is one difference. */
export function diffItems(
  output: Pen,
  [type, actual]: [Type, List],
  [expectedType, expected]: [Type, List],
  judge: Judge,
  namedKeys: PropertyKey[] = namedKeysOf(type, actual),
): Pen {
  if (Math.max(actual.length, expected.length) > MAX_DRAWN)
    return writeFindings(output, actual, expected, judge.rules);
  const items = new Alignment(
    itemsOf(type, actual),
    itemsOf(expectedType, expected),
    type,
    judge,
  ).rows();
  const named = fieldRows(
    [type, actual, namedKeys],
    [expectedType, expected, namedKeysOf(expectedType, expected)],
    judge,
  );
  return writeRows(output, { type, value: actual, isList: true, judge }, [...items, ...named]);
}

class Alignment {
  readonly #actual: readonly unknown[];
  readonly #expected: readonly unknown[];
  readonly #type: Type;
  readonly #judge: Judge;

  constructor(actual: readonly unknown[], expected: readonly unknown[], type: Type, judge: Judge) {
    this.#actual = actual;
    this.#expected = expected;
    this.#type = type;
    this.#judge = judge;
  }

  rows(): Row[] {
    // The sides are swapped so that, in a tie, the item that moves up counts as the moved one.
    const gaps = align(this.#expected.length, this.#actual.length, (b, a) => this.#agree(a, b)).map(
      (gap): Gap => ({ aStart: gap.bStart, aEnd: gap.bEnd, bStart: gap.aStart, bEnd: gap.aEnd }),
    );
    const moves = this.#movesIn(gaps);
    const rows: Row[] = [];
    let at = 0;
    for (const gap of [...gaps, undefined]) {
      for (; at < (gap?.aStart ?? this.#actual.length); at++)
        rows.push({ state: 'same', key: at, actual: this.#actual[at] });
      if (gap === undefined) break;
      for (const row of this.#rowsOf(gap, moves)) rows.push(row);
      at = gap.aEnd;
    }
    return this.#inPlace(rows) ?? rows;
  }

  /** Maps the index of each item that is only in the wrong place to the index where it belongs. */
  #movesIn(gaps: readonly Gap[]): Map<number, number> {
    const moves = new Map<number, number>();
    const [as, bs] = [
      gaps.flatMap((gap) => range(gap.aStart, gap.aEnd)),
      gaps.flatMap((gap) => range(gap.bStart, gap.bEnd)),
    ];
    for (const a of as.length * bs.length > MAX_PAIRS ? [] : as) {
      const at = bs.findIndex((b) => this.#agree(a, b));
      if (at !== -1) moves.set(a, bs.splice(at, 1)[0]);
    }
    return moves;
  }

  /** Items that are alike are paired. The others are surplus, missing or moved. */
  *#rowsOf(
    { aStart, aEnd, bStart, bEnd }: Gap,
    moves: ReadonlyMap<number, number>,
  ): Generator<Row> {
    const sources = new Map(Array.from(moves, ([from, to]) => [to, from]));
    const hasArrows = moves.size <= MAX_ARROWS && !isLong(this.#actual.length);
    const isLarge = (aEnd - aStart) * (bEnd - bStart) > MAX_PAIRS;
    const arePartners = (a: number, b: number): boolean =>
      isLarge
        ? a - aStart === b - bStart
        : !moves.has(a) && !sources.has(b) && this.#areAlike(a, b);
    const gaps = align(aEnd - aStart, bEnd - bStart, (a, b) => arePartners(aStart + a, bStart + b));

    let [a, b] = [aStart, bStart];
    for (const gap of [...gaps, undefined]) {
      while (a < (gap === undefined ? aEnd : aStart + gap.aStart)) yield this.#pair(a++, b++);
      for (; gap !== undefined && b < bStart + gap.bEnd; b++) {
        if (!sources.has(b)) yield { state: 'missing', key: b, expected: this.#expected[b] };
        else if (hasArrows) yield { state: 'target', key: sources.get(b) };
      }
      for (; gap !== undefined && a < aStart + gap.aEnd; a++) {
        const to = hasArrows ? undefined : moves.get(a);
        yield { state: moves.has(a) ? 'moved' : 'removed', key: a, actual: this.#actual[a], to };
      }
    }
  }

  /**
   * Pairs the lists index by index. Returns undefined if that shows more changes than `aligned`.
   */
  #inPlace(aligned: readonly Row[]): Row[] | undefined {
    const [actual, expected] = [this.#actual, this.#expected];
    let changes = aligned.filter(({ state }) => state !== 'same').length;
    let strays = aligned.filter(({ state }) => state === 'removed' || state === 'missing').length;
    if (changes > MAX_PAIRS) return undefined;
    const rows: Row[] = [];
    for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
      const isPair = index < Math.min(actual.length, expected.length);
      const state = index < actual.length ? 'removed' : 'missing';
      const row: Row = isPair
        ? this.#pair(index, index)
        : { state, key: index, actual: actual[index], expected: expected[index] };
      if (
        row.state !== 'same' &&
        (--changes < 0 || (!(isPair && this.#areAlike(index, index)) && --strays < 0))
      )
        return undefined;
      rows.push(row);
    }
    return rows;
  }

  #pair(a: number, b: number): Row {
    return {
      state: this.#agree(a, b) ? 'same' : 'differs',
      key: a,
      actual: this.#actual[a],
      expected: this.#expected[b],
    };
  }

  #agree(a: number, b: number): boolean {
    return this.#judge.agree(this.#actual[a], this.#expected[b]);
  }

  #areAlike(a: number, b: number): boolean {
    return Boolean(this.#type.similar(this.#actual[a], this.#expected[b]));
  }
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}
