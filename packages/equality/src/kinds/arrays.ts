import { type Fields, isDense } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { min } from '../runtime/intrinsics.ts';
import type { Walk } from '../walk.ts';
import { areSameKeys, compareKeys, mayBeAbsent } from './keys.ts';

type List = Fields & unknown[];

export function compareArrays(received: List, expected: List, rules: Rules, walk: Walk): boolean {
  if (isDense(received) && isDense(expected))
    return walk.items(received, expected, rules, differInOptionalTail(received, expected, rules));
  return compareIrregular(received, expected, rules, walk);
}

/**
 * Compares the outermost pair of arrays on a path for `toStrictEqual`. Jest starts a new comparison
 * there, with strict keys, and for this pair alone the order of named keys counts too.
 */
export function compareArraysStrictly(
  received: List,
  expected: List,
  rules: Rules,
  walk: Walk,
): boolean {
  if (received === expected) return true;
  const inner = rules.insideArray;
  walk.ancestors.enter(received, expected, rules, 'fence');
  walk.ancestors.enter(received, expected, inner, 'structure');
  if (isDense(received) && isDense(expected)) return walk.items(received, expected, inner);
  return (
    compareIrregular(received, expected, inner, walk) &&
    (!differInKeyOrder(Object.keys(received), Object.keys(expected)) ||
      walk.mismatch('key-order', received, expected, rules))
  );
}

/**
 * Compares arrays with holes or named keys. It goes by key, as their length may be in the billions.
 */
function compareIrregular(received: List, expected: List, rules: Rules, walk: Walk): boolean {
  const lengthAgrees =
    !rules.strictKeys ||
    received.length === expected.length ||
    walk.mismatch('size', received.length, expected.length, rules, 'length');
  return lengthAgrees && compareKeys(received, expected, rules, walk);
}

/**
 * True when the extra items of the longer array may all be absent: `toEqual` lets `[1, undefined]`
 * equal `[1]`, as it does for the keys of an object.
 */
function differInOptionalTail(received: List, expected: List, rules: Rules): boolean {
  if (received.length === expected.length) return false;
  const longer = received.length > expected.length ? received : expected;
  for (let index = min(received.length, expected.length); index < longer.length; index++) {
    if (!mayBeAbsent(longer[index], rules)) return false;
  }
  return true;
}

function differInKeyOrder(received: string[], expected: string[]): boolean {
  return !areSameKeys(received, expected) && areSameKeys(received.toSorted(), expected.toSorted());
}
