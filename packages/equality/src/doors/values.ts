// Exports the functions that tell what kind of value something is.

export { nameOfMatcher } from '../foreign-matchers.ts';
export { bytesOf, hasNamedKeys, isArrayBuffer, isTypedArray } from '../kinds/bytes.ts';
export { isIndex, withoutHoles } from '../kinds/containing.ts';
export { isImmutable } from '../kinds/immutable.ts';
export { areSameKeys } from '../kinds/keys.ts';
export {
  type Fields,
  hasOwn,
  haveSameClass,
  isArray,
  isClassless,
  isDense,
  isDomNode,
  isError,
  isMatcher,
  isNativeCollection,
  isObject,
  isPrimitive,
  isSame,
  isThenable,
  keysOf,
  prototypeOf,
  tagOf,
} from '../recognise.ts';
export { SavedValue } from '../saved-value.ts';
