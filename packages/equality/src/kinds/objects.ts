import { type Fields, isArray, isDomNode, isView, tagOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { compareArrays } from './arrays.ts';
import { compareTypedArrays, isTypedArray } from './bytes.ts';
import { enterStructure } from './cycles.ts';
import { areErrors, compareErrors } from './errors.ts';
import { compareKeys } from './keys.ts';
import { inJestsOrder } from './order.ts';
import { areSameScalars } from './scalars.ts';

/** Compares two objects that no matcher, tester, pattern or rule for iterables has decided. */
export function compareObjects(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  if (received === expected) return true;
  if (areErrors(received, expected, rules)) return compareErrors(received, expected, rules, walk);

  const tag = tagOf(received);
  if (tag !== tagOf(expected)) return walk.mismatch('type', received, expected, rules);
  if (tag !== '[object Object]' && tag !== '[object Array]') {
    const areSame = areSameScalars(tag, received, expected);
    if (areSame !== undefined) return areSame || walk.mismatch('value', received, expected, rules);
  }
  if (isDomNode(received) && isDomNode(expected)) {
    const [first, second] = inJestsOrder(received, expected, rules);
    return first.isEqualNode(second) || walk.mismatch('node', received, expected, rules);
  }
  return compareStructures(received, expected, rules, walk);
}

/** Compares two objects that have the same tag, by their items and keys. */
export function compareStructures(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  const closed = enterStructure(received, expected, rules, walk);
  if (closed !== undefined) return closed;
  if (isArray(received) && isArray(expected)) return compareArrays(received, expected, rules, walk);
  if (isView(received) && isTypedArray(received) && isTypedArray(expected))
    return compareTypedArrays(received, expected, rules, walk);
  return compareKeys(received, expected, rules, walk);
}
