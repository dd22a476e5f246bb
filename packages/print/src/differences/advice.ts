import type { Finding } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { hasOwn, isMatcher, isObject, isThenable } from '@tellwhy/equality/values';
import { tidyName } from '../values/names.ts';
import { closestWord } from './spelling.ts';

export const AWAIT_ADVICE = 'The received value is a promise. Is an await or a .resolves missing?';

/**
 * Suggests a missing `await` or a misspelt key behind a finding. Returns undefined if neither fits.
 */
export function adviceOn({ place }: Finding): string | undefined {
  return attempt(() => {
    const { expected, received, step, parent } = place;
    if (isUnawaited(received, expected) || isUnawaited(parent?.received, parent?.expected))
      return AWAIT_ADVICE;
    if (isThenable(expected) && !isThenable(received))
      return 'The expected value is a promise. Is an await missing?';
    if (typeof step !== 'string' || received !== undefined) return undefined;
    const pattern =
      isMatcher(parent?.expected) && isObject(parent.expected)
        ? parent.expected.sample
        : parent?.expected;
    return spellingAdvice(step, parent?.received, pattern);
  });
}

export function isUnawaited(received: unknown, expected: unknown): boolean {
  return attempt(() => isThenable(received) && !isThenable(expected)) === true;
}

/**
 * Suggests the key of `owner` that `key` was probably meant to be. Keys that `pattern` has too are
 * not suggested.
 */
export function spellingAdvice(key: string, owner: unknown, pattern?: unknown): string | undefined {
  if (!isObject(owner) || key in owner) return undefined;
  const spare = Object.keys(owner).filter((name) => !isObject(pattern) || !hasOwn(pattern, name));
  const meant = closestWord(key, spare);
  return meant === undefined
    ? undefined
    : `There is a key "${tidyName(meant)}". Is "${tidyName(key)}" misspelt?`;
}
