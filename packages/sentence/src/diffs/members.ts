import { isObject } from '@tellwhy/equality/values';
import { leftoversOf, SearchOrder } from '@tellwhy/equality/walk';
import type { Pen } from '../pen/pen.ts';
import type { Type } from '../types/type.ts';
import type { Judge } from './judge.ts';
import type { Row } from './row.ts';
import { writeRows } from './rows.ts';

/**
 * The search has a limit on comparisons, as each key without a partner is compared with every
 * candidate.
 */
const MAX_TRIES = 300_000;

/** The members of each side that have no partner on the other. */
export interface Unpaired {
  readonly surplus: ReadonlySet<unknown>;
  readonly missing: readonly unknown[];
}

export function unpaired(
  actual: readonly unknown[],
  expected: readonly unknown[],
  judge: Judge,
): Unpaired {
  const left = leftoversOf(
    { haystack: 'set', needles: actual, candidates: expected, isPairing: true },
    judge.agree,
  );
  return {
    surplus: new Set(left.needles.map((index) => actual[index])),
    // A search that stopped early cannot say which members are missing.
    missing: left.isComplete ? left.candidates.map((index) => expected[index]) : [],
  };
}

export function diffMembers(
  output: Pen,
  type: Type,
  set: Iterable<unknown>,
  { surplus, missing }: Unpaired,
  judge: Judge,
): Pen {
  const rows = [
    ...Array.from(
      set,
      (actual, key): Row => ({ state: surplus.has(actual) ? 'removed' : 'same', key, actual }),
    ),
    ...missing.map((expected, key): Row => ({ state: 'missing', key, expected })),
  ];
  return writeRows(output, { type, value: set, isList: true, judge }, rows);
}

/** Diffs two Maps. `ofKeys` pairs their entries, and `judge` compares the values. */
export function diffEntries(
  output: Pen,
  type: Type,
  map: ReadonlyMap<unknown, unknown>,
  wanted: ReadonlyMap<unknown, unknown>,
  judge: Judge,
  ofKeys: Pick<Judge, 'agree'>,
): Pen {
  const partners = partnersOf(map, wanted, ofKeys.agree);
  const rows = Array.from(map, ([key, actual]): Row => {
    if (!partners.has(key)) return { state: 'removed', key, actual };
    const expected = wanted.get(partners.get(key));
    return { state: judge.agree(actual, expected) ? 'same' : 'differs', key, actual, expected };
  });
  const taken = new Set(partners.values());
  for (const [key, expected] of wanted)
    if (!taken.has(key)) rows.push({ state: 'missing', key, expected });
  return writeRows(
    output,
    { type, value: map, isList: true, judge: { ...judge, wrapsNotes: false } },
    rows,
  );
}

/** For each key of `map`, the key of `other` that is the same or equal. */
export function partnersOf(
  map: ReadonlyMap<unknown, unknown>,
  other: ReadonlyMap<unknown, unknown>,
  areEqual: (a: unknown, b: unknown) => boolean,
): Map<unknown, unknown> {
  const partners = new Map(
    [...map.keys()].filter((key) => other.has(key)).map((key) => [key, key]),
  );
  const needles = [...map.keys()].filter((key) => isObject(key) && !other.has(key));
  const free = new Set([...other.keys()].filter((key) => isObject(key) && !map.has(key)));
  const order = new SearchOrder({ needles, candidates: [...free] });
  let misses = 0;
  for (const needle of needles) {
    for (const candidate of order.candidatesFor(needle)) {
      if (!free.has(candidate) || !areEqual(needle, candidate)) continue;
      free.delete(candidate);
      partners.set(needle, candidate);
      break;
    }
    if (!partners.has(needle) && ++misses * free.size > MAX_TRIES) break;
  }
  return partners;
}
