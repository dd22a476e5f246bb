import { answer, Pairing } from '../verdict/pairing.ts';
import { SearchOrder } from '../verdict/search-order.ts';
import type { Search } from '../walk.ts';

/** The indices of the needles and candidates that a search left without a partner. */
export interface Leftovers {
  readonly needles: number[];
  readonly candidates: number[];
  /** False when the search stopped early. Some of `candidates` may then have partners after all. */
  readonly isComplete: boolean;
}

type Agree = (needle: unknown, candidate: unknown) => boolean;

/**
 * The search has a limit on comparisons, as each missing needle is compared with every candidate.
 */
const BUDGET = 300_000;

export function leftoversOf(search: Omit<Search, 'needleSide'>, test: Agree): Leftovers {
  const { needles, candidates } = search;
  let budget = BUDGET + 4 * candidates.length;
  const agree: Agree = (needle, candidate) => {
    budget--;
    return test(needle, candidate);
  };
  const pairing = search.isPairing ? new Pairing(search) : undefined;
  const owners = pairing?.owners ?? candidates.map(() => undefined);
  const order = new SearchOrder(search);
  const lone: number[] = [];
  const repeats: number[] = [];

  /**
   * Finds a needle its partner. It prefers a free candidate, so that duplicates are not left over.
   */
  const claim = (index: number): 'new' | 'repeat' | 'none' => {
    if (pairing !== undefined) return answer(pairing.place(index), agree) ? 'new' : 'none';
    const needle = needles[index];
    for (const group of order.groupsFor(needle)) {
      const free = group.find((at) => owners[at] === undefined && agree(needle, candidates[at]));
      if (free !== undefined) {
        owners[free] = index;
        return 'new';
      }
      if (group.some((at) => owners[at] !== undefined && agree(needle, candidates[at])))
        return 'repeat';
    }
    return search.holds?.(needle) ? 'repeat' : 'none';
  };

  let index = 0;
  for (; index < needles.length && budget > 0; index++) {
    const outcome = claim(index);
    if (outcome !== 'new') (outcome === 'none' ? lone : repeats).push(index);
  }
  // A needle that shares its partner is left over only if there are more needles than candidates.
  const excess = search.haystack === 'array' ? 0 : needles.length - candidates.length;
  return {
    needles: [...lone, ...repeats.slice(0, Math.max(excess - lone.length, 0))],
    candidates: owners.flatMap((owner, at) => (owner === undefined ? [at] : [])),
    isComplete: index === needles.length,
  };
}
