import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

// Two cyclic values are equal only if both lead back to the same pair of ancestors.

/**
 * Records the pair as an ancestor, and returns undefined. If the pair closes a cycle, returns the
 * verdict on that cycle instead.
 */
export function enterStructure(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const start = walk.ancestors.structureWith(received, expected);
  if (start !== undefined) return closeCycle(start, received, expected, rules, walk);
  walk.ancestors.enter(received, expected, rules, 'structure');
  return undefined;
}

/**
 * Returns the verdict on a cycle among iterables, or undefined if this pair closes none. Jest
 * remembers only the outermost pair of iterables, and looks for it only on the side that it passes
 * first.
 */
export function compareWithOutermost(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const start = rules.collection;
  if (start === undefined) return undefined;
  const isBack = rules.expectedFirst ? start.expected === expected : start.received === received;
  return isBack ? closeCycle(start, received, expected, rules, walk) : undefined;
}

function closeCycle(
  start: { readonly received: unknown; readonly expected: unknown },
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  if (start.received !== received || start.expected !== expected)
    return walk.mismatch('cycle', received, expected, rules);
  walk.ancestors.assumptions++;
  return true;
}
