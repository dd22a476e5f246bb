import { isSame } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

/** Compares a pair in which at least one value is a primitive or a function. */
export function compareLeaves(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  if (isSame(received, expected)) return true;
  if (typeof received !== typeof expected || typeof received === 'object')
    return walk.mismatch('type', received, expected, rules);
  const byIdentity = typeof received === 'function' || typeof received === 'symbol';
  return walk.mismatch(byIdentity ? 'identity' : 'value', received, expected, rules);
}
