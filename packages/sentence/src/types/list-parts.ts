import { bounds, endless } from '@tellwhy/equality/runtime';
import { type Fields, isIndex } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import type { Type } from './type.ts';

export type List = Fields & ArrayLike<unknown>;

export function itemsOf(type: Type, list: Loose): unknown[] {
  return Array.from({ length: lengthOf(list) }, (_, index) => type.valueForKey(list, index));
}

export function namedKeysOf(type: Type, list: Loose): PropertyKey[] {
  if (type.getKeys !== allKeys) return type.getKeys(list).filter((key) => !isIndex(String(key)));
  return ownNamedKeys(type, list);
}

export function ownNamedKeys(type: Type, list: unknown): PropertyKey[] {
  return type.numericalPropertiesOnly ? [] : type.getKeysNonNumerical(list);
}

/**
 * Returns the length of a list, and throws above `maxItems`, as a sparse array may be billions
 * long.
 */
export function lengthOf({ length }: ArrayLike<unknown>): number {
  if (length > bounds.maxItems) throw endless('maxItems', 'a list is too long to go through');
  return length;
}

export function allKeys(this: Type, list: List): PropertyKey[] {
  return [
    ...Array.from({ length: lengthOf(list) }, (_, index) => index),
    ...ownNamedKeys(this, list),
  ];
}
