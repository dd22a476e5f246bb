export { any, anything } from './any.ts';
export { AsymmetricMatcher, spell } from './asymmetric-matcher.ts';
export { closeTo, isClose, toleranceOf } from './close-to.ts';
export { arrayContaining, arrayOf, objectContaining } from './containing.ts';
export { not } from './not.ts';
export { type StandardSchema, schemaMatching } from './schema-matching.ts';
export { stringContaining, stringMatching } from './strings.ts';
export { approximately, arrayInAnyOrder, strictlyEqualTo } from './structural.ts';
export { takingOnly } from './surplus.ts';
