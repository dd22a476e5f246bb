import { isArray, isMatcher, isObject } from '../recognise.ts';
import type { Finding, Findings } from './difference.ts';

/** Counting the leaves of a value stops here. */
const MAX_LEAVES = 50;

/**
 * How far apart two values are, in leaves that would have to change. So two wrong fields of a
 * large record are nearer than one argument that is something else altogether.
 */
export function distanceOf({ found, isComplete }: Findings): number {
  const sum = found.reduce((total, finding) => total + weightOf(finding), 0);
  return isComplete ? sum : Math.max(2 * sum, 1);
}

function weightOf({ kind, place: { expected, received } }: Finding): number {
  if (kind === 'moved' || kind === 'bytes') return 1;
  if (typeof expected === 'string' && typeof received === 'string') {
    return 1 - sharedEnds(expected, received) / 2;
  }
  if (typeof expected === 'number' && typeof received === 'number') {
    return 1 - (0.1 / (1 + Math.abs(expected - received)) || 0);
  }
  return Math.max(leavesOf(expected), Math.min(leavesOf(received), 2)) + 0.1;
}

/** The share of two texts that their common start and end make up. */
function sharedEnds(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return (start + end) / Math.max(a.length, b.length, 1);
}

function leavesOf(value: unknown): number {
  const values = [value];
  let leaves = 0;
  try {
    for (let index = 0; index < values.length && index < MAX_LEAVES; index++) {
      const parts = partsOf(values[index]);
      if (parts.length === 0) leaves++;
      values.push(...parts.slice(0, MAX_LEAVES));
    }
  } catch {
    // A value that cannot be read has the leaves that were counted so far.
  }
  return Math.max(leaves, 1);
}

function partsOf(value: unknown): unknown[] {
  if (!isObject(value) || ArrayBuffer.isView(value)) return [];
  if (isMatcher(value)) return [value.sample];
  return isArray(value) ? value : Object.values(value);
}
