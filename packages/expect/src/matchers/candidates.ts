import type { Candidates, Nearest } from '@tellwhy/equality';
import { print } from '@tellwhy/print/late';

/** Up to this many calls or items, all of them are listed. */
export const FEW = 10;

/**
 * Picks the candidate that was most likely meant. If none is clearly nearest, it prefers one that a
 * common mistake explains.
 */
export function pickCandidate(candidates: Candidates, noun?: string): Nearest {
  const { all } = candidates;
  const nearest = candidates.nearest();
  const isSettled = nearest.isEqual || nearest.near.length === 1 || all.length === 1;
  if (isSettled || all.length > FEW) return nearest;
  const near = [...all.keys()].filter((index) => print.differBySlips(candidates.at(index), noun));
  return near.length === 0 ? nearest : { index: near[0], near, isEqual: false };
}

/**
 * Returns the indices of the calls to list: all if they are few, and otherwise the first ones or
 * those around `focus`.
 */
export function callsToList(total: number, focus?: number): number[] {
  const [start, end] =
    total <= FEW || focus === undefined ? [0, FEW] : [Math.max(focus - 1, 0), focus + 2];
  return Array.from({ length: Math.min(end, total) - start }, (_, offset) => start + offset);
}

/**
 * Writes the sentence that introduces the differences of one call, and says whether it is the
 * nearest.
 */
export function standingOfCall({ index, near }: Nearest, total: number): string {
  if (near.length === 1) return `The nearest is call ${index + 1} of ${total}.`;
  const lead = near.length === 0 ? 'None is near' : 'Several are equally near';
  return `${lead}. This is how call ${index + 1} of ${total} differs.`;
}
