import { type Fields, isArray, isClassless, prototypeOf } from './recognise.ts';

/** These getters are ignored, as they only say when or where a value was made. */
const INCIDENTAL = new Set<PropertyKey>(['stack', 'timeStamp']);

/**
 * Lists the getters that an object inherits from its classes, of any realm, and its own
 * non-enumerable ones.
 */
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
