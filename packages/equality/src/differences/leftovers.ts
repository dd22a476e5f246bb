import { Candidates } from '../verdict/candidates.ts';
import type { Search } from '../walk.ts';

/** What has no partner after a search, as indices. */
export interface Leftovers {
  readonly needles: number[];
  readonly candidates: number[];
  /** False when the search stopped early. Some of `candidates` may then have partners after all. */
  readonly isComplete: boolean;
}

/** Each needle that is not there costs a comparison with every candidate. */
const BUDGET = 300_000;

export function leftoversOf(
  search: Search,
  agree: (needle: unknown, candidate: unknown) => boolean,
): Leftovers {
  const order = new Candidates(search);
  const free = new Set(search.candidates);
  const lone: number[] = [];
  const repeats: number[] = [];
  let budget = BUDGET + 4 * search.candidates.length;

  /** Prefers a candidate that no needle has had, so that look-alikes are not left over. */
  const claim = (needle: unknown): 'new' | 'repeat' | 'none' => {
    if (order.surelyHold(needle) && free.delete(needle)) return 'new';
    let isRepeat = false;
    for (const group of order.groupsFor(needle)) {
      for (const candidate of group) {
        const isFree = free.has(candidate);
        if (!isFree && isRepeat) continue;
        budget--;
        if (!agree(needle, candidate)) continue;
        if (free.delete(candidate)) return 'new';
        isRepeat = true;
      }
      if (isRepeat) return 'repeat';
    }
    return order.surelyHold(needle) ? 'repeat' : 'none';
  };

  let index = 0;
  for (; index < search.needles.length && budget > 0; index++) {
    const outcome = claim(search.needles[index]);
    if (outcome !== 'new') (outcome === 'none' ? lone : repeats).push(index);
  }
  // A look-alike only counts when it makes a collection too large.
  const excess = search.haystack === 'array' ? 0 : search.needles.length - search.candidates.length;
  return {
    needles: [...lone, ...repeats.slice(0, Math.max(excess - lone.length, 0))],
    candidates: search.candidates.flatMap((candidate, at) => (free.has(candidate) ? [at] : [])),
    isComplete: index === search.needles.length,
  };
}
