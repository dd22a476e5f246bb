import { type Fields, isPrimitive, keysOf, prototypeOf, tagOf } from '@tellwhy/equality/values';

// These functions inspect a value without running the user's getters, or making a Proxy create a
// property.

const MAX_CLASSES = 30;

function ownersOf(value: object): object[] {
  const owners: object[] = [];
  for (let at: object | null = value; at !== null && owners.length < MAX_CLASSES; ) {
    owners.push(at);
    at = prototypeOf(at);
  }
  return owners;
}

/** Returns the own property `key` of `value`, or undefined if that is a getter. */
export function ownValue(value: unknown, key: PropertyKey): unknown {
  return isPrimitive(value) ? undefined : Object.getOwnPropertyDescriptor(value, key)?.value;
}

export function isMock(value: unknown): boolean {
  return typeof value === 'function' && ('_isMockFunction' in value || 'isSinonProxy' in value);
}

/**
 * Returns a method bound to `value`. Returns undefined for one of `Object`'s, and for a mock, whose
 * calls a test may count.
 */
export function methodOf(
  value: object,
  key: PropertyKey,
): ((...args: unknown[]) => unknown) | undefined {
  const owner = ownersOf(value).find((at) => Object.hasOwn(at, key));
  if (owner === undefined || Object.hasOwn(owner, 'isPrototypeOf')) return undefined;
  const method = ownValue(owner, key);
  return typeof method === 'function' && !isMock(method)
    ? (...args) => Reflect.apply(method, value, args)
    : undefined;
}

/** The names of the classes of `value`. Unlike `instanceof`, they hold across realms. */
export function classNamesOf(value: object): unknown[] {
  return ownersOf(value)
    .slice(1)
    .map((owner) => ownValue(ownValue(owner, 'constructor'), 'name'));
}

/** Returns a tag without its brackets, such as `Date`. */
export function bareTagOf(value: unknown): string {
  return tagOf(value).slice('[object '.length, -1);
}

/** False for a name that starts with `_` or `$`, which is private by convention. */
export function isPublic(key: unknown): key is string {
  return typeof key === 'string' && !/^[_$]/.test(key);
}

/**
 * Copies the fields of `value` under `keys`, except those that are undefined, null or an empty
 * string.
 */
export function pickFields(value: Fields, keys: readonly string[]): Fields {
  const entries = keys.map((key) => [key, value[key]]);
  return Object.fromEntries(entries.filter(([, held]) => (held ?? '') !== ''));
}

const HUNG_SYMBOL =
  /^(?:async_id_symbol|trigger_async_id_symbol|kResourceStore|kCapture|shapeMode|impl|SameObject caches|mobx .*)$/;

const HUNG_NAME = /^(?:_events|_eventsCount|_maxListeners|__ob__|__v_skip|__react\w+\$\w+)$/;

/**
 * The keys that comparing and printing read from any object. No real object has a mock under one of
 * `TELLTALES`.
 */
const TELLTALES = [Symbol.toStringTag, '$$typeof', 'nodeType', 'asymmetricMatch'];
const ASKED =
  /^(?:nodeName|isEqualNode|tagName|hasAttribute|size|then|toJSON|toAsymmetricMatcher|sample|_isMock\w+|@@__IMMUTABLE_\w+@@)$/;

/** True for a Proxy that answers each key with a new mock, and keeps that mock. */
export function growsWhenRead(value: unknown): boolean {
  return TELLTALES.some((key) => isMock(ownValue(value, key)));
}

/**
 * True for a key that the platform or a runner added to `owner`, or that a Proxy created because
 * Tellwhy read it.
 */
export function isIncidental(owner: unknown, key: unknown): boolean {
  if (typeof key === 'symbol')
    return HUNG_SYMBOL.test(key.description ?? '') || growsWhenRead(owner);
  if (typeof key !== 'string') return false;
  if (HUNG_NAME.test(key)) return true;
  return (TELLTALES.includes(key) || ASKED.test(key)) && growsWhenRead(owner);
}

/** The keys that the user's code gave to `value`. */
export function shownKeysOf(value: object): PropertyKey[] {
  const keys = keysOf(value);
  // A large object is not filtered: few of its keys are shown, and checking each is slower than
  // listing them.
  return keys.length > 1000 ? keys : keys.filter((key) => !isIncidental(value, key));
}
