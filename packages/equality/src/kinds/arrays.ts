import { min } from '../intrinsics.ts';
import { type Fields, isDense } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { areSameKeys, compareKeys, mayBeAbsent } from './keys.ts';

type List = Fields & unknown[];

export function compareArrays(a: List, b: List, rules: Rules, walk: Walk): boolean {
  if (isDense(a) && isDense(b)) return walk.items(a, b, rules, differInOptionalTail(a, b, rules));
  return compareIrregular(a, b, rules, walk);
}

/**
 * The first pair of arrays that `toStrictEqual` meets on a path. Jest starts a new comparison for
 * it, with strict keys, and for this pair alone it also minds the order of named keys.
 */
export function compareArraysStrictly(a: List, b: List, rules: Rules, walk: Walk): boolean {
  if (a === b) return true;
  const inner = rules.insideArray;
  walk.trail.enter(a, b, rules, 'fence');
  walk.trail.enter(a, b, inner, 'structure');
  if (isDense(a) && isDense(b)) return walk.items(a, b, inner);
  return (
    compareIrregular(a, b, inner, walk) &&
    (!differInKeyOrder(Object.keys(a), Object.keys(b)) || walk.mismatch('key-order', a, b, rules))
  );
}

/** Arrays with holes or named keys. Their length may be in the billions, so they go by key. */
function compareIrregular(a: List, b: List, rules: Rules, walk: Walk): boolean {
  const lengthAgrees =
    !rules.strictKeys ||
    a.length === b.length ||
    walk.mismatch('size', a.length, b.length, rules, 'length');
  return lengthAgrees && compareKeys(a, b, rules, walk);
}

/** `toEqual` lets `[1, undefined]` equal `[1]`, as it does for the keys of an object. */
function differInOptionalTail(a: List, b: List, rules: Rules): boolean {
  if (a.length === b.length) return false;
  const longer = a.length > b.length ? a : b;
  for (let index = min(a.length, b.length); index < longer.length; index++) {
    if (!mayBeAbsent(longer[index], rules)) return false;
  }
  return true;
}

function differInKeyOrder(a: string[], b: string[]): boolean {
  return !areSameKeys(a, b) && areSameKeys(a.toSorted(), b.toSorted());
}
