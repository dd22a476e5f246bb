export { fromCallback, isFromCallback } from './callbacks.ts';
export { areEqual, findDifferences, indexOfEqual, indexOfNearest } from './compare.ts';
export { align, type Gap } from './differences/align.ts';
export type {
  Difference,
  DifferenceKind,
  Finding,
  Findings,
  Place,
} from './differences/difference.ts';
export { stepsTo, toDifference } from './differences/paths.ts';
export { globalState } from './global-state.ts';
export { host } from './host.ts';
export { bytesOf, isArrayBuffer, isTypedArray } from './kinds/bytes.ts';
export {
  containsFields,
  containsItems,
  containsOnly,
  isIndex,
  withoutHoles,
} from './kinds/containing.ts';
export { isImmutable } from './kinds/iterables.ts';
export { PARTS } from './kinds/matchers.ts';
export {
  type Fields,
  hasOwn,
  isArray,
  isDense,
  isDomNode,
  isError,
  isMatcher,
  isObject,
  isPrimitive,
  isSame,
  isThenable,
  keysOf,
  type Matcher,
  prototypeOf,
  tagOf,
} from './recognise.ts';
export {
  CONTAINING,
  EQUAL,
  EQUAL_SWAPPED,
  MATCH_OBJECT,
  Rules,
  registeredTesters,
  STRICT_EQUAL,
  type Tester,
  type TesterContext,
} from './rules.ts';
export { differences, type EqualityOptions, equals } from './standalone.ts';
export { equalsWith, iterableEquality, rulesOf, subsetEquality } from './testers.ts';
export { plainVerdict } from './verdict/plain.ts';
export { Verdict } from './verdict/verdict.ts';
export { MapKey, Position, type Step, type Walk } from './walk.ts';
