export { Candidates } from './candidates.ts';
export { areEqual, Comparison } from './comparison.ts';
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
export { Recheck } from './differences/recheck.ts';
export { nameOfMatcher } from './foreign-matchers.ts';
export { rulesOf } from './jest-api.ts';
export { bytesOf, hasNamedKeys, isArrayBuffer, isTypedArray } from './kinds/bytes.ts';
export { compareMaps, compareSets } from './kinds/collections.ts';
export {
  containsFields,
  containsItems,
  containsOnly,
  isIndex,
  withoutHoles,
} from './kinds/containing.ts';
export { enterStructure } from './kinds/cycles.ts';
export { isImmutable } from './kinds/immutable.ts';
export { areSameKeys } from './kinds/keys.ts';
export { markOpen, PARTS } from './kinds/open-matchers.ts';
export type { Readings } from './readings.ts';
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
} from './recognise.ts';
export { CustomRules } from './rulebooks.ts';
export {
  CALLED_WITH,
  CONTAINING,
  EQUAL,
  MATCH_OBJECT,
  type Rules,
  registeredTesters,
  SATISFY,
  STRICT_EQUAL,
  type Tester,
  type TesterContext,
} from './rules.ts';
export { attempt } from './runtime/attempt.ts';
export {
  type Bounds,
  bounds,
  DEFAULT_BOUNDS,
  endless,
  isEndless,
  itemsOf,
} from './runtime/bounds.ts';
export { fromCallback, isFromCallback } from './runtime/callbacks.ts';
export { globalState } from './runtime/global-state.ts';
export { host, now, variable } from './runtime/host.ts';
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
} from './runtime/intrinsics.ts';
export { late, loadNow } from './runtime/late.ts';
export { isSwitchedOff, meaningOfVariable } from './runtime/variables.ts';
export { SavedValue } from './saved-value.ts';
export { differences, type EqualityOptions, equals } from './standalone.ts';
export { MapKey, MethodCall, Position, type Step } from './steps.ts';
export { COMPARISON_RULES } from './strict/named-rules.ts';
export type { MatcherRule, StrictRule } from './strict/rule.ts';
export { ruleOf } from './strict/rule-of-finding.ts';
export { isEmptyPattern } from './strict/rules/empty-text.ts';
export { hasSurplus, noteSurplus } from './strict/rules/surplus-arguments.ts';
export { isTolerance } from './strict/rules/tolerance.ts';
export { inSecondLook, secondLook } from './strict/second-look.ts';
export { verdictOfLeaves } from './verdict/glance.ts';
export { SafeVerdict } from './verdict/safe-verdict.ts';
export { SearchOrder } from './verdict/search-order.ts';
export { jestApi, Verdict } from './verdict/verdict.ts';
export type { Walk } from './walk.ts';
