import { globalState } from './global-state.ts';
import { includes } from './intrinsics.ts';

const latest = globalState('callbackError', (): { thrown: unknown[] } => ({ thrown: [] }));

/** Notes that a user's tester or matcher threw `error`, and gives it back to be thrown on. */
export function fromCallback(error: unknown): unknown {
  latest.thrown = [error];
  return error;
}

/**
 * Tells an error that a tester or matcher raised on purpose from one that a value threw on being
 * read. The first reaches the user as it is. The second is reported with its path.
 */
export function isFromCallback(error: unknown): boolean {
  return includes(latest.thrown, error);
}

/** Strict mode is looking at a pass. If it `isQuiet`, it may call none of the user's callbacks. */
export const secondLook: { isOn: boolean; isQuiet: boolean } = globalState('secondLook', () => ({
  isOn: false,
  isQuiet: false,
}));

/** In a quiet look, each matcher and predicate of the user's is taken to say yes, as it has in the verdict. */
export function inSecondLook<T>(isQuiet: boolean, look: () => T): T {
  const before = { ...secondLook };
  Object.assign(secondLook, { isOn: true, isQuiet });
  try {
    return look();
  } finally {
    Object.assign(secondLook, before);
  }
}
