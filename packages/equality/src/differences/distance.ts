import { isArray, isMatcher, isObject } from '../recognise.ts';
import { isOffLimits } from '../strict/inert.ts';
import type { Finding, Findings } from './difference.ts';

/** `massOf` counts at most this many parts of a value. */
const MAX_PARTS = 50;

/**
 * The weight of an array or object itself, on top of its leaves, so that a matching shape counts.
 */
const CONTAINER = 0.5;

/**
 * Estimates how far apart two values are, as the number of leaves that would have to change. So a
 * large record with two wrong fields is nearer than a value that is something else altogether.
 */
export function distanceOf({ found, isComplete }: Findings): number {
  const sum = found.reduce((total, finding) => total + weightOf(finding), 0);
  return isComplete ? sum : Math.max(2 * sum, 1);
}

/**
 * True when `distance` is small enough that at least a quarter of `expected` would stay as it is.
 */
export function isNear(distance: number, expected: unknown): boolean {
  return distance <= 0.75 * Math.max(massOf(expected) - CONTAINER, 1);
}

function weightOf({ kind, place: { expected, received } }: Finding): number {
  if (kind === 'moved' || kind === 'bytes') return 1;
  if (typeof expected === 'string' && typeof received === 'string') {
    return 1 - sharedEnds(expected, received) / 2;
  }
  if (typeof expected === 'number' && typeof received === 'number') {
    return 1 - (0.1 / (1 + Math.abs(expected - received)) || 0);
  }
  return Math.max(massOf(expected), Math.min(massOf(received), 2)) + 0.1;
}

/** Returns the length of the common prefix and suffix, as a fraction of the longer string. */
function sharedEnds(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return (start + end) / Math.max(a.length, b.length, 1);
}

function massOf(value: unknown): number {
  const values = [value];
  let mass = 0;
  try {
    for (let index = 0; index < values.length && index < MAX_PARTS; index++) {
      const parts = partsOf(values[index]);
      mass += parts.length === 0 ? 1 : CONTAINER;
      values.push(...parts.slice(0, MAX_PARTS));
    }
  } catch {
    // A value that cannot be read weighs what was counted so far.
  }
  return Math.max(mass, 1);
}

function partsOf(value: unknown): unknown[] {
  if (isOffLimits(value)) return [];
  const inner = isMatcher(value) && isObject(value) ? value.sample : value;
  if (!isObject(inner) || ArrayBuffer.isView(inner) || isOffLimits(inner)) return [];
  return isArray(inner) ? inner : Object.values(inner);
}
