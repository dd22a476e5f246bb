// Exports strict mode's rules about comparisons, and the second look that applies them.

export { hasTraps } from '../strict/harmless-code.ts';
export { isInertThroughout, isOffLimits } from '../strict/inert.ts';
export { COMPARISON_RULES } from '../strict/named-rules.ts';
export type { MatcherRule, StrictRule } from '../strict/rule.ts';
export { isEmptyPattern } from '../strict/rules/empty-text.ts';
export { hasSurplus, noteSurplus } from '../strict/rules/surplus-arguments.ts';
export { isTolerance } from '../strict/rules/tolerance.ts';
export { inSecondLook, secondLook } from '../strict/second-look.ts';
