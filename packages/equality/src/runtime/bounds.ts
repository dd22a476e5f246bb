import { isView, tagOf } from '../recognise.ts';
import { fromCallback } from './callbacks.ts';
import { globalState } from './global-state.ts';
import { exec, push } from './intrinsics.ts';

/** The limits beyond which a value is treated as endless. */
export interface Bounds {
  /** How many items are drawn from one iterator, and how many values go into one snapshot. */
  maxItems: number;
  /** How many levels a comparison goes down. */
  maxDepth: number;
}

export const DEFAULT_BOUNDS: Readonly<Bounds> = { maxItems: 2_000_000, maxDepth: 250_000 };

export const bounds: Bounds = globalState('bounds', () => ({ ...DEFAULT_BOUNDS }));

const MARK = Symbol.for('tellwhy.endless');

/** Makes the error for a value that has gone past a limit. The error reaches the user unchanged. */
export function endless(setting: keyof Bounds, what: string): unknown {
  const limit = String(bounds[setting]).replace(/\B(?=(\d{3})+$)/g, ',');
  const unit = setting === 'maxItems' ? 'items' : 'levels';
  const error = new RangeError(
    `Stopped at the limit of ${limit} ${unit}: ${what}. If the value does end, raise the limit with configure({ ${setting}: … }).`,
  );
  return fromCallback(Object.defineProperty(error, MARK, { value: true }));
}

export function isEndless(error: unknown): error is RangeError {
  return error instanceof RangeError && MARK in error;
}

export function endlessIterator(): unknown {
  return endless('maxItems', 'an iterator goes on and on');
}

/**
 * Lists what an iterable yields, and throws after `maxItems`. Strings, typed arrays, Sets and Maps
 * are already in memory, so they have no limit.
 */
export function itemsOf<T>(iterable: Iterable<T>): T[] {
  const isHeld =
    typeof iterable === 'string' || isView(iterable) || exec(/Set]|Map]/, tagOf(iterable)) !== null;
  if (isHeld) return [...iterable];
  const items: T[] = [];
  for (const item of iterable) {
    if (push(items, item) > bounds.maxItems) throw endlessIterator();
  }
  return items;
}
