import type { StrictRule } from '@tellwhy/equality/strict';

/** This is checked when the test ends. */
export const noMatcher: StrictRule<'no-matcher'> = {
  name: 'no-matcher',
  because: 'expect(…) was not followed by a call of a matcher',
  remedy: 'Call a matcher, such as .toBe(true).',
};
