import type { StrictRule } from '@tellwhy/equality/strict';

/** It is a loose end, and so is found when its test ends. */
export const noMatcher: StrictRule<'no-matcher'> = {
  name: 'no-matcher',
  because: 'expect(…) was not followed by a call of a matcher',
  remedy: 'Call a matcher, such as .toBe(true).',
};
