import type { StrictRule } from '@tellwhy/equality/strict';

/** The rule against `expect('abc').toHaveProperty('length', 99)`. */
export const primitiveOwner: StrictRule<'primitive-owner'> = {
  name: 'primitive-owner',
  because: "the value of a primitive's property is not compared",
  remedy: 'Read the property and assert on it, or use toHaveLength.',
};
