import { type Leaf, leavesOf, valueAt } from '../verdict/leaf-index.ts';
import { isNear } from './distance.ts';

/** Up to this many candidates are all judged by their differences. */
const FEW = 30;
/** Of more, those that share the most leaves with the needle are, up to this many. */
const MOST = 1000;

export interface Nearest {
  /** The first candidate at the least distance, however far that is. With no candidates it is 0. */
  readonly index: number;
  /** All candidates at that distance, if it is small enough to call them near. */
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

/** Finding the differences of a candidate costs some fifty times as much as reading a few leaves. */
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
