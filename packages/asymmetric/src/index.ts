export { any, anything } from './any.ts';
export { AsymmetricMatcher } from './asymmetric-matcher.ts';
export { closeTo, isClose, toleranceOf } from './close-to.ts';
export { arrayContaining, arrayOf, objectContaining } from './containing.ts';
export { not } from './not.ts';
export { stringContaining, stringMatching } from './strings.ts';
