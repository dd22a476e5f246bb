import type { StrictRule } from '@tellwhy/equality/strict';

/** This is checked when the test ends. */
export const notAwaited: StrictRule<'not-awaited'> = {
  name: 'not-awaited',
  because: 'the test did not wait for the assertion',
  remedy: 'Put await before it, or return it.',
};
