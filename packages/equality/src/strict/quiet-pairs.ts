import { nameOfMatcher } from '../foreign-matchers.ts';
import { isMatcher, isObject, isView, keysOf } from '../recognise.ts';
import { isHarmlessToRead } from './harmless-code.ts';
import { isInert, isInertThroughout } from './inert.ts';

/** True when comparing the two, one level deep, changes neither. A quiet look lets any other pair pass. */
export function isInertPair(received: unknown, expected: unknown): boolean {
  if (!isInert(received) || !isInert(expected)) return false;
  return mayAsk(expected, received) && mayAsk(received, expected);
}

/**
 * True when it is harmless to read the keys of `asker` from `other`, which may inherit getters
 * under them.
 */
function mayAsk(asker: unknown, other: unknown): boolean {
  if (!isObject(asker) || isView(asker)) return true;
  if (!isMatcher(asker)) return hasInertKeys(other, asker);
  const { sample } = Object(asker);
  if (nameOfMatcher(asker)?.endsWith('toHaveProperty')) return isInertThroughout(other);
  return isInert(sample) && (!isObject(sample) || hasInertKeys(other, sample));
}

function hasInertKeys(value: unknown, keyed: object): boolean {
  return keysOf(keyed).every((key) => isHarmlessToRead(Object(value), key));
}
