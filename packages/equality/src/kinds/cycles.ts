import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

// A cycle agrees only when both sides close it at the same place.

/** Makes the pair an ancestor of its parts. If it closes a cycle, gives the answer for that instead. */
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

/** Among iterables Jest remembers only the outermost pair, and looks for it on the first side alone. */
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
