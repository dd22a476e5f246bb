import { type Fields, isArray, isClassless, prototypeOf } from './recognise.ts';

/** Getters that say when or where a value was made. */
const INCIDENTAL = new Set<PropertyKey>(['stack', 'timeStamp']);

/** The public getters of the object's classes, from any realm, and its own that are no keys. */
export function gettersOf(object: Fields): Set<PropertyKey> {
  const getters = new Set<PropertyKey>();
  const hasOwnGetters = !isClassless(object) && !isArray(object);
  for (const owner of hasOwnGetters ? [object, ...classesOf(object)] : classesOf(object)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      const { get, enumerable } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      if (get && !(enumerable && owner === object) && !INCIDENTAL.has(key)) getters.add(key);
    }
  }
  return getters;
}

/** The prototypes of `object`, without the `Object.prototype` at their end. */
export function classesOf(object: Fields): Fields[] {
  const chain: Fields[] = [];
  for (
    let owner = prototypeOf(object);
    owner !== null && chain.length < 100;
    owner = prototypeOf(owner)
  )
    chain.push(owner);
  return chain.slice(0, -1);
}
