import { type Fields, hasOwn, keysOf, mayHaveHoles, namesOf, prototypeOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { host } from '../runtime/host.ts';
import { every, filter, map, toNumber } from '../runtime/intrinsics.ts';
import type { Walk } from '../walk.ts';
import { firstSide } from './order.ts';

// In this file, `sample` is what the matcher was given, and Jest passes it to `equals` first. It is
// the expected value, except in an assertion such as `expect(arrayContaining([1])).toEqual([1,
// 2])`.

/** `objectContaining`: `other` has each key of `sample`, own or inherited, with an equal value. */
export function containsFields(sample: Fields, other: unknown, rules: Rules, walk: Walk): boolean {
  for (const key of host.jestMajor < 29 ? namesWithInherited(sample) : keysOf(sample)) {
    const goOn = inherits(other, key)
      ? compareSample(sample[key], other[key], key, rules, walk)
      : mismatchOfSample(sample[key], key, rules, walk);
    if (!goOn) return false;
  }
  return true;
}

/** `arrayContaining`: each item of `sample` equals some item of `other`. */
export function containsItems(
  sample: unknown[],
  other: unknown[],
  rules: Rules,
  walk: Walk,
): boolean {
  const needles = withoutHoles(sample);
  const needleSide = firstSide(rules);
  return walk.search(
    { haystack: 'array', needles, candidates: withoutHoles(other), needleSide },
    rules,
  );
}

/** `arrayOf`: each item of `other` equals `sample`. Holes are skipped. */
export function containsOnly(sample: unknown, other: unknown[], rules: Rules, walk: Walk): boolean {
  return every(indicesOf(other), (index) =>
    compareSample(sample, other[index], index, rules, walk),
  );
}

export function compareSample(
  sample: unknown,
  other: unknown,
  key: PropertyKey,
  rules: Rules,
  walk: Walk,
): boolean {
  return rules.expectedFirst
    ? walk.part(other, sample, rules, key)
    : walk.part(sample, other, rules, key);
}

/** Reports a key that only the sample has. */
function mismatchOfSample(value: unknown, key: PropertyKey, rules: Rules, walk: Walk): boolean {
  return rules.expectedFirst
    ? walk.mismatch('missing', undefined, value, rules, key)
    : walk.mismatch('unexpected', value, undefined, rules, key);
}

/** Lists the keys of a sample as Jest 28 does, including inherited ones. */
function namesWithInherited(sample: Fields): string[] {
  const names: string[] = [];
  for (const name in sample) names.push(name);
  return names;
}

/**
 * Works like the `in` operator, but asks each prototype as Jest does. A Proxy can tell the
 * difference.
 */
function inherits(value: unknown, key: PropertyKey): value is Fields {
  for (let owner = value; owner; owner = prototypeOf(owner)) {
    if (hasOwn(owner, key)) return true;
  }
  return false;
}

export function withoutHoles(array: unknown[]): unknown[] {
  return mayHaveHoles(array) ? map(indicesOf(array), (index) => array[index]) : array;
}

/**
 * Lists the indices that hold an item. It reads the keys, because a sparse array may be billions
 * long.
 */
export function indicesOf(array: unknown[]): number[] {
  return map(filter(namesOf(array), isIndex), toNumber);
}

export function isIndex(key: PropertyKey): key is string {
  return typeof key === 'string' && key === `${+key >>> 0}` && +key < 2 ** 32 - 1;
}
