import { answer, Pairing } from '../verdict/pairing.ts';
import { SearchOrder } from '../verdict/search-order.ts';
import type { Search } from '../walk.ts';

/** What has no partner after a search, as indices. */
export interface Leftovers {
  readonly needles: number[];
  readonly candidates: number[];
  /** False when the search stopped early. Some of `candidates` may then have partners after all. */
  readonly isComplete: boolean;
}

type Agree = (needle: unknown, candidate: unknown) => boolean;

/** Each needle that is not there costs a comparison with every candidate. */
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

  /** Prefers a candidate that no needle has had, so that look-alikes are not left over. */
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
  // A look-alike only counts when it makes a collection too large.
  const excess = search.haystack === 'array' ? 0 : needles.length - candidates.length;
  return {
    needles: [...lone, ...repeats.slice(0, Math.max(excess - lone.length, 0))],
    candidates: owners.flatMap((owner, at) => (owner === undefined ? [at] : [])),
    isComplete: index === needles.length,
  };
}
