import { host } from '../host.ts';
import { every, filter, map, toNumber } from '../intrinsics.ts';
import { type Fields, hasOwn, keysOf, mayHaveHoles, namesOf, prototypeOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

/** `objectContaining`: `other` has each key of `sample`, own or inherited, with an equal value. */
export function containsFields(sample: Fields, other: unknown, rules: Rules, walk: Walk): boolean {
  for (const key of host.jestMajor < 29 ? namesWithInherited(sample) : keysOf(sample)) {
    const goOn = inherits(other, key)
      ? walk.part(sample[key], other[key], rules, key)
      : walk.mismatch('only-in-a', sample[key], undefined, rules, key);
    if (!goOn) return false;
  }
  return true;
}

/** The keys of a sample in Jest 28. */
function namesWithInherited(sample: Fields): string[] {
  const names: string[] = [];
  for (const name in sample) names.push(name);
  return names;
}

/** `arrayContaining`: each item of `sample` equals some item of `other`. */
export function containsItems(
  sample: unknown[],
  other: unknown[],
  rules: Rules,
  walk: Walk,
): boolean {
  const needles = withoutHoles(sample);
  return walk.search({ haystack: 'array', needles, candidates: withoutHoles(other) }, rules);
}

/** `arrayOf`: each item of `other` equals `sample`. */
export function containsOnly(sample: unknown, other: unknown[], rules: Rules, walk: Walk): boolean {
  const indices = indicesOf(other);
  if (rules.strict && indices.length < other.length) {
    // Jest skips holes. The first one stands for all.
    const hole = indices.findIndex((index, position) => index !== position);
    indices.push(hole === -1 ? indices.length : hole);
  }
  return every(indices, (index) => walk.part(sample, other[index], rules, index));
}

/** Not the `in` operator: Jest asks each prototype, and a Proxy can tell the two apart. */
function inherits(value: unknown, key: PropertyKey): value is Fields {
  for (let owner = value; owner; owner = prototypeOf(owner)) {
    if (hasOwn(owner, key)) return true;
  }
  return false;
}

export function withoutHoles(array: unknown[]): unknown[] {
  return mayHaveHoles(array) ? map(indicesOf(array), (index) => array[index]) : array;
}

/** From the keys, because a sparse array may be billions long. */
function indicesOf(array: unknown[]): number[] {
  return map(filter(namesOf(array), isIndex), toNumber);
}

export function isIndex(key: PropertyKey): key is string {
  return typeof key === 'string' && key === `${+key >>> 0}` && +key < 2 ** 32 - 1;
}
