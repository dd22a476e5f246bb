// The main door of the package: it compares two values, and lists where they differ.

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
export type { Nearest } from './differences/nearest.ts';
export { stepsTo, toDifference } from './differences/paths.ts';
export { Recheck } from './differences/recheck.ts';
export type { Readings } from './readings.ts';
export {
  CALLED_WITH,
  EQUAL,
  MATCH_OBJECT,
  type Rules,
  registeredTesters,
  SATISFY,
  STRICT_EQUAL,
  type Tester,
  type TesterContext,
} from './rules.ts';
export { differences, type EqualityOptions, equals } from './standalone.ts';
export { MapKey, MethodCall, Position, type Step } from './steps.ts';
export { verdictOfLeaves } from './verdict/glance.ts';
export { jestApi } from './verdict/verdict.ts';
