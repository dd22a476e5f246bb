import { type Leaf, leavesOf, valueAt } from '../verdict/leaf-index.ts';
import { isNear } from './distance.ts';

/** Up to this many candidates, the distance of every one is measured. */
const FEW = 30;
/**
 * With more, only those that share the most leaves with the needle are measured, up to this many.
 */
const MOST = 1000;

export interface Nearest {
  /**
   * The index of the first candidate at the least distance, however far that is, or 0 if there are
   * none.
   */
  readonly index: number;
  /**
   * The indices of all candidates at that distance. It is empty if they are too far to call near.
   */
  readonly near: readonly number[];
  readonly isEqual: boolean;
}

export function nearestTo(
  needle: unknown,
  candidates: readonly unknown[],
  distance: (candidate: unknown) => number,
): Nearest {
  const indices = shortlist(needle, candidates);
  const distances = indices.map((index) => distance(candidates[index]));
  const least = Math.min(...distances);
  const closest = indices.filter((_, at) => distances[at] === least);
  return {
    index: closest[0] ?? 0,
    near: isNear(least, needle) ? closest : [],
    isEqual: least === 0,
  };
}

/**
 * Picks the candidates worth measuring by reading a few of their leaves, which is some fifty times
 * cheaper than finding their differences.
 */
function shortlist(needle: unknown, candidates: readonly unknown[]): number[] {
  const indices = Array.from(candidates.keys());
  if (candidates.length < 2) return indices;
  const leaves = leavesOf(needle);
  const misses = indices.map((index) => countMisses(candidates[index], leaves));
  const best = misses.reduce((least, count) => Math.min(least, count));
  const likeliest = indices.filter((index) => misses[index] === best).slice(0, MOST);
  if (likeliest.length >= FEW) return likeliest;
  return indices.sort((a, b) => misses[a] - misses[b]).slice(0, FEW);
}

function countMisses(candidate: unknown, leaves: readonly Leaf[]): number {
  let misses = 0;
  for (const { path, value } of leaves) if (valueAt(candidate, path) !== value) misses++;
  return misses;
}
