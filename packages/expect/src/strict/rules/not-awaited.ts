import type { StrictRule } from '@tellwhy/equality/strict';

/** It is a loose end, and so is found when its test ends. */
export const notAwaited: StrictRule<'not-awaited'> = {
  name: 'not-awaited',
  because: 'the test did not wait for the assertion',
  remedy: 'Put await before it, or return it.',
};
