import { isObject, isThenable, tagOf } from '@tellwhy/equality/values';
import { describeType, spellingAdvice, tidyName } from '@tellwhy/print';

/**
 * Throws if `value` has a key that is not in `keys`, since a misspelt key would be a check that is
 * never made.
 */
export function checkKeys(value: unknown, what: string, keys: readonly string[]): void {
  // A promise, a Map or a Response has no keys of its own, so it would check nothing.
  if (!isObject(value) || tagOf(value) !== '[object Object]' || isThenable(value))
    throw new TypeError(`${what} must be a plain object. It is ${describeType(value)}.`);
  const stray = Object.keys(value).find((key) => !keys.includes(key));
  if (stray === undefined) return;
  const advice = spellingAdvice(stray, Object.fromEntries(keys.map((key) => [key, key])));
  throw new TypeError(
    `${what} cannot have the key "${tidyName(stray)}". ${advice ?? `Its keys are: ${keys.join(', ')}.`}`,
  );
}
