import { isArrayBuffer } from '@tellwhy/equality/values';

export const MASK = '***';

/**
 * Matches the end of a name without its separators, so `x-api-key`, `DB_PASSWORD` and
 * `refreshToken` all count.
 */
const SECRET =
  /(?:authorization|cookies?|pass(?:word|wd|phrase|code)s?(?:hash|digest|confirm(?:ation)?|\d)?|secrets?|token|(?:access|refresh|auth|api)tokens|jwt|bearer|credentials?|sessionid|(?:api|access|secret|private|signing|encryption|license|session)keys?|^(?:x?auth|pass|pwd|otp|cvv|cvc))$/;

/** These tokens are not secrets: they say where a parser or a listing is. */
const PLACE = /(?:^(?:first|last|next|prev|previous|start|end)|page|continuation|cancel)token$/;

/** The values of `fetch`'s `credentials` option, which are not secrets. */
const MODES = new Set(['include', 'omit', 'same-origin']);

/** Whether what is kept under `name` is likely to be a credential, in any case and spelling. */
export function isSecretName(name: unknown): boolean {
  if (typeof name !== 'string' || name.length > 100) return false;
  const letters = name.toLowerCase().replace(/[^a-z\d]/g, '');
  return SECRET.test(letters) && !PLACE.test(letters);
}

/** Whether to mask `value` under `name`. A flag, a count or an empty text gives nothing away. */
export function isSecretUnder(name: unknown, value: unknown): boolean {
  if (!isSecretName(name)) return false;
  if (typeof value === 'string') return /[\p{L}\p{N}]/u.test(value) && !MODES.has(value);
  if (typeof value === 'number' || typeof value === 'bigint') return Math.abs(Number(value)) > 99;
  return ArrayBuffer.isView(value) || isArrayBuffer(value);
}

/** Whether `key` makes a secret of all below it. `errors.password` only says what is wrong with a password. */
export function isSecretKey(key: unknown, ownerKey: unknown): boolean {
  return isSecretName(key) && !(typeof ownerKey === 'string' && /errors$/i.test(ownerKey));
}

/** Whether a path, given as its keys, leads through a secret's name. */
export function isSecretPath(keys: readonly unknown[]): boolean {
  return keys.some((key, index) => isSecretKey(key, keys[index - 1]));
}

/** Whether to mask a primitive that lies inside a secret. Flags and empty values only show its shape. */
export function hasContent(value: unknown): boolean {
  return typeof value === 'string'
    ? value !== ''
    : typeof value === 'number' || typeof value === 'bigint';
}
