import { type Fields, isPrimitive, keysOf, prototypeOf, tagOf } from '@tellwhy/equality/values';

// Ways to recognise a value that run no getter of the user's, and make no proxy create a property.

const MAX_CLASSES = 30;

function ownersOf(value: object): object[] {
  const owners: object[] = [];
  for (let at: object | null = value; at !== null && owners.length < MAX_CLASSES; ) {
    owners.push(at);
    at = prototypeOf(at);
  }
  return owners;
}

/** What `value` itself holds under `key`, unless that is a getter. */
export function ownValue(value: unknown, key: PropertyKey): unknown {
  return isPrimitive(value) ? undefined : Object.getOwnPropertyDescriptor(value, key)?.value;
}

export function isMock(value: unknown): boolean {
  return typeof value === 'function' && ('_isMockFunction' in value || 'isSinonProxy' in value);
}

/** A method that is not `Object`'s. A mock is none, because a test may go on to count its calls. */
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

/** Such as `Date`. */
export function bareTagOf(value: unknown): string {
  return tagOf(value).slice('[object '.length, -1);
}

/** By custom, a name that starts with `_` or `$` is no business of a class's users. */
export function isPublic(key: unknown): key is string {
  return typeof key === 'string' && !/^[_$]/.test(key);
}

/** The fields of `value` under `keys`, without those that hold nothing. */
export function pickFields(value: Fields, keys: readonly string[]): Fields {
  const entries = keys.map((key) => [key, value[key]]);
  return Object.fromEntries(entries.filter(([, held]) => (held ?? '') !== ''));
}

const HUNG_SYMBOL =
  /^(?:async_id_symbol|trigger_async_id_symbol|kResourceStore|kCapture|shapeMode|impl|SameObject caches|mobx .*)$/;

const HUNG_NAME = /^(?:_events|_eventsCount|_maxListeners|__ob__|__v_skip|__react\w+\$\w+)$/;

/** What comparing and printing ask of any object. No real one has a function under the first few. */
const TELLTALES = [Symbol.toStringTag, '$$typeof', 'nodeType', 'asymmetricMatch'];
const ASKED =
  /^(?:nodeName|isEqualNode|tagName|hasAttribute|size|then|toJSON|toAsymmetricMatcher|sample|_isMock\w+|@@__IMMUTABLE_\w+@@)$/;

/** A proxy that answers each key with a new mock, and keeps it. */
export function growsWhenRead(value: unknown): boolean {
  return TELLTALES.some((key) => isMock(ownValue(value, key)));
}

/** True for what the platform or a runner hung on `owner`, and for what reading it made it create. */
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
  // Few of so many are shown, and looking at each would take longer than listing them.
  return keys.length > 1000 ? keys : keys.filter((key) => !isIncidental(value, key));
}
