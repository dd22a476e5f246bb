import type { StrictRule } from '@tellwhy/equality/strict';

/** The rule against `toBeOneOf([])`. */
export const emptyOptions: StrictRule<'empty-options'> = {
  name: 'empty-options',
  because: 'an empty list of options accepts every value',
  remedy: 'List the values that are allowed.',
};
