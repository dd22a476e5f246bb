import { createHash } from 'node:crypto';
import type { Change } from '@tellwhy/journal';
import { changesOfSnapshot } from '@tellwhy/print';
import { patternOf } from './likeness.ts';
import type { Listed } from './listed.ts';

/** Changes beyond this number are only counted. */
const MOST_PRINTED = 500;

/**
 * Returns a digest that two snapshots share only if they have the very same set of changes. Returns
 * undefined for any other failure.
 */
export function sameChanges({ snapshot }: Listed): string | undefined {
  if (snapshot === undefined) return undefined;
  const keys = [...changesOfSnapshot(snapshot.expected, snapshot.received).keys()];
  return createHash('sha256').update(keys.sort().join('\n')).digest('hex');
}

/**
 * Returns up to `most` of a snapshot's changes, and how many are left out. The first change at each
 * path is preferred.
 */
export function someChanges({ snapshot }: Listed, most: number): { shown: Change[]; left: number } {
  const texts = snapshot?.masked ?? snapshot;
  const all = texts ? [...changesOfSnapshot(texts.expected, texts.received).values()] : [];
  const printed = all.slice(0, MOST_PRINTED).flatMap((print) => print());
  const firsts = new Map(printed.toReversed().map((change) => [patternOf(change), change]));
  const kept = new Set(
    [...new Set([...[...firsts.values()].reverse(), ...printed])].slice(0, most),
  );
  return {
    shown: printed.filter((change) => kept.has(change)),
    left: printed.length - kept.size + Math.max(all.length - MOST_PRINTED, 0),
  };
}
