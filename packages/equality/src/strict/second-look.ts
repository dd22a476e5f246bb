import { globalState } from '../runtime/global-state.ts';

/**
 * Strict mode is looking at a pass. If it `isQuiet`, it may run no code of the user's that could change
 * anything. This is no part of the rules, because it also holds for the comparisons that a matcher
 * starts by itself.
 */
export const secondLook: { isOn: boolean; isQuiet: boolean } = globalState('secondLook', () => ({
  isOn: false,
  isQuiet: false,
}));

/** In a quiet look, each matcher and predicate of the user's is taken to say yes, as it has in the verdict. */
export function inSecondLook<T>(isQuiet: boolean, action: () => T): T {
  const before = { ...secondLook };
  Object.assign(secondLook, { isOn: true, isQuiet });
  try {
    return action();
  } finally {
    Object.assign(secondLook, before);
  }
}
