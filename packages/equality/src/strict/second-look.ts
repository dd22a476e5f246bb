import { globalState } from '../runtime/global-state.ts';

/**
 * `isOn` is true while strict mode looks again at a pass. With `isQuiet`, none of the user's code
 * that could change anything may run. This is global and not part of `Rules`, because it also
 * applies to the comparisons that a matcher starts by itself.
 */
export const secondLook: { isOn: boolean; isQuiet: boolean } = globalState('secondLook', () => ({
  isOn: false,
  isQuiet: false,
}));

/**
 * Runs `action` as a second look. In a quiet one, the user's matchers and predicates count as
 * passing, as they did the first time.
 */
export function inSecondLook<T>(isQuiet: boolean, action: () => T): T {
  const before = { ...secondLook };
  Object.assign(secondLook, { isOn: true, isQuiet });
  try {
    return action();
  } finally {
    Object.assign(secondLook, before);
  }
}
