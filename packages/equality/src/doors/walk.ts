// Exports what it takes to write a matcher with parts, or a rulebook for other types.

export { leftoversOf } from '../differences/leftovers.ts';
export { rulesOf } from '../jest-api.ts';
export { compareMaps, compareSets } from '../kinds/collections.ts';
export { containsFields, containsItems, containsOnly } from '../kinds/containing.ts';
export { enterStructure } from '../kinds/cycles.ts';
export { markOpen, PARTS } from '../kinds/open-matchers.ts';
export { CustomRules } from '../rulebooks.ts';
export { CONTAINING } from '../rules.ts';
export { SafeVerdict } from '../verdict/safe-verdict.ts';
export { SearchOrder } from '../verdict/search-order.ts';
export { Verdict } from '../verdict/verdict.ts';
export type { Walk } from '../walk.ts';
