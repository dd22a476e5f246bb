export { attempt } from './attempt.ts';
export { type Bounds, bounds, DEFAULT_BOUNDS, endless, isEndless, itemsOf } from './bounds.ts';
export { fromCallback, inSecondLook, isFromCallback, secondLook } from './callbacks.ts';
export {
  agreeAgain,
  areEqual,
  failsStrictly,
  findDifferences,
  findNearest,
  indexOfEqual,
  startRecheck,
  strictly,
} from './compare.ts';
export { align, type Gap } from './differences/align.ts';
export type {
  Difference,
  DifferenceKind,
  Finding,
  Findings,
  Place,
} from './differences/difference.ts';
export { leftoversOf } from './differences/leftovers.ts';
export type { Nearest } from './differences/nearest.ts';
export { stepsTo, toDifference } from './differences/paths.ts';
export { Probe } from './differences/probe.ts';
export type { Recheck } from './differences/recheck.ts';
export { globalState } from './global-state.ts';
export { host, now, variable } from './host.ts';
export {
  apply,
  exec,
  filter,
  findIndex,
  indexOf,
  indexOfText,
  map,
  max,
  push,
  slice,
  split,
  toNumber,
} from './intrinsics.ts';
export { bytesOf, hasNamedKeys, isArrayBuffer, isTypedArray } from './kinds/bytes.ts';
export { compareMaps, compareSets } from './kinds/collections.ts';
export {
  containsFields,
  containsItems,
  containsOnly,
  isIndex,
  withoutHoles,
} from './kinds/containing.ts';
export { nameOfMatcher } from './kinds/foreign-matchers.ts';
export { gettersOf } from './kinds/hidden-state.ts';
export { isImmutable } from './kinds/iterables.ts';
export { areSameKeys } from './kinds/keys.ts';
export {
  hasSurplus,
  isDeepMock,
  isEmptyPattern,
  isTolerance,
  laxityOf,
  withSurplus,
} from './kinds/lax-matchers.ts';
export { differInLeaves } from './kinds/leaves.ts';
export { enterStructure } from './kinds/objects.ts';
export { markOpen } from './kinds/open-matchers.ts';
export { isBuiltIn } from './kinds/patterns.ts';
export { late, loadNow } from './late.ts';
export { Memory } from './memory.ts';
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
  isObject,
  isPrimitive,
  isSame,
  isThenable,
  keysOf,
  mayHaveHoles,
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
  SATISFY,
  STRICT_EQUAL,
  type Tester,
  type TesterContext,
} from './rules.ts';
export { differences, type EqualityOptions, equals } from './standalone.ts';
export { equalsWith, iterableEquality, rulesOf, subsetEquality } from './testers.ts';
export { isSwitchedOff, meaningOfVariable } from './variables.ts';
export { Candidates } from './verdict/candidates.ts';
export { Verdict } from './verdict/verdict.ts';
export { MapKey, MethodCall, PARTS, Position, type Step, type Walk } from './walk.ts';
