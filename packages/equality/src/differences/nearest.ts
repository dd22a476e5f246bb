import { type Fields, isMatcher, isObject, isPrimitive, isView } from '../recognise.ts';

/** Up to this many candidates are all judged by their differences. */
const FEW = 30;
/** Of more, those that share the most leaves with the needle are, up to this many. */
const MOST = 1000;
const MAX_LEAVES = 60;

interface Leaf {
  readonly path: readonly string[];
  readonly value: unknown;
}

/** The index of the candidate at the least `distance` from `needle`, or 0 if there is none. */
export function nearestTo(
  needle: unknown,
  candidates: readonly unknown[],
  distance: (candidate: unknown) => number,
): number {
  const indices = shortlist(needle, candidates);
  if (indices.length < 2) return indices[0] ?? 0;
  const distances = indices.map((index) => distance(candidates[index]));
  return indices[distances.indexOf(Math.min(...distances))];
}

/** Finding the differences of a candidate costs some fifty times as much as reading a few leaves. */
function shortlist(needle: unknown, candidates: readonly unknown[]): number[] {
  const indices = Array.from(candidates.keys());
  if (candidates.length <= FEW) return indices;
  const leaves = leavesOf(needle);
  const misses = indices.map((index) => countMisses(candidates[index], leaves));
  indices.sort((a, b) => misses[a] - misses[b]);
  const best = misses[indices[0]];
  return indices.slice(0, MOST).filter((index, rank) => rank < FEW || misses[index] === best);
}

function leavesOf(needle: unknown): Leaf[] {
  const parts: Leaf[] = [{ path: [], value: needle }];
  try {
    for (let index = 0; index < parts.length && parts.length < 4 * MAX_LEAVES; index++) {
      const { path, value } = parts[index];
      const owner = isObject(value) && isMatcher(value) ? value.sample : value;
      if (!isObject(owner) || isView(owner)) continue;
      for (const key of Object.keys(owner).slice(0, MAX_LEAVES))
        parts.push({ path: [...path, key], value: owner[key] });
    }
  } catch {
    // The leaves that could be read will do.
  }
  return parts.filter(({ value }) => isPrimitive(value)).slice(0, MAX_LEAVES);
}

function countMisses(candidate: unknown, leaves: readonly Leaf[]): number {
  let misses = 0;
  try {
    for (const { path, value } of leaves) {
      let found = candidate;
      for (const key of path) found = (found as Fields | undefined)?.[key];
      if (found !== value) misses++;
    }
    return misses;
  } catch {
    return leaves.length;
  }
}
