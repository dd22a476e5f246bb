/** An object or function, seen as something whose keys can be read. */
export type Fields = Record<PropertyKey, unknown>;

/** An asymmetric matcher: any value that decides for itself which values it equals. */
export interface Matcher {
  asymmetricMatch(other: unknown, testers?: unknown): unknown;
}

// These are read once, because globals are slow to reach in Jest's sandbox, and a test may spy on
// them.
const { getOwnPropertySymbols, getPrototypeOf, keys, values } = Object;
const { getTime, valueOf: dateValue } = Date.prototype;
const { includes } = Array.prototype;
const { hasOwnProperty: owns, propertyIsEnumerable: lists, toString: spellTag } = Object.prototype;

const TO_TAG = Symbol.toStringTag;
const TO_PRIMITIVE = Symbol.toPrimitive;
const convertDate = Date.prototype[Symbol.toPrimitive];

/** From this length on, `Object.values` is much faster on an array than `Object.keys`. */
const LONG = 32;

export const namesOf: (object: object) => string[] = keys;
export const symbolsOf: (object: object) => symbol[] = getOwnPropertySymbols;
export const isArray: (value: unknown) => value is unknown[] = Array.isArray;
export const isSame: (one: unknown, other: unknown) => boolean = Object.is;
export const isView: (value: unknown) => value is ArrayBufferView = ArrayBuffer.isView;
export const prototypeOf: (value: unknown) => Fields | null = getPrototypeOf;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function isPrimitive(value: unknown): boolean {
  return !isObject(value) && typeof value !== 'function';
}

/** Returns a tag such as `[object Date]`. Unlike `instanceof`, it works across realms. */
export function tagOf(value: unknown): string {
  return spellTag.call(value);
}

/**
 * Returns `+date`. It calls `getTime` if the conversion is not overridden, which is forty times
 * faster.
 */
export function timeOf(date: Fields): number {
  return date.valueOf === dateValue && date[TO_PRIMITIVE] === convertDate
    ? getTime.call(date)
    : +date;
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return owns.call(object, key);
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
  return lists.call(object, key);
}

/** Own enumerable keys: strings, then symbols. */
export function keysOf(object: object): PropertyKey[] {
  const all: PropertyKey[] = keys(object);
  const symbols = getOwnPropertySymbols(object);
  for (let index = 0; index < symbols.length; index++) {
    if (isEnumerable(object, symbols[index])) all.push(symbols[index]);
  }
  return all;
}

export function hasSymbols(object: object): boolean {
  return getOwnPropertySymbols(object).length > 0;
}

/** True when the keys of the array are its indices: no holes and no named keys. */
export function isDense(array: readonly unknown[]): boolean {
  const { length } = array;
  if (hasSymbols(array)) return false;
  if (length >= LONG && !mayHaveHoles(array)) return values(array).length === length;
  const names = keys(array);
  // Indices are listed first, so a named key would be last.
  return names.length === length && (length === 0 || names[length - 1] === `${length - 1}`);
}

export function mayHaveHoles(array: readonly unknown[]): boolean {
  return includes.call(array, undefined);
}

export function isMatcher(value: unknown): value is Matcher {
  if (isPrimitive(value)) return false;
  const match = (value as Fields).asymmetricMatch;
  // The tag rules out async functions, which Jest does not take for matchers.
  return (
    typeof match === 'function' && (!(TO_TAG in match) || tagOf(match) === '[object Function]')
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return !isPrimitive(value) && typeof (value as Fields).then === 'function';
}

export function isError(value: unknown): value is Error {
  const tag = tagOf(value);
  return (
    tag === '[object Error]' ||
    tag === '[object Exception]' ||
    tag === '[object DOMException]' ||
    value instanceof Error
  );
}

/**
 * True for an object of the language or the platform whose content is not in its keys, such as a
 * URL.
 */
export function isBuiltIn(value: Fields): boolean {
  if (tagOf(value) === '[object Object]' || isArray(value)) return false;
  return (
    isView(value) ||
    isError(value) ||
    tagOf(value) === '[object String]' ||
    keys(value).length === 0
  );
}

/**
 * True for a real Set or Map, or an instance of a subclass. An observable collection only has the
 * tag.
 */
export function isNativeCollection(value: Fields): boolean {
  try {
    (tagOf(value) === '[object Set]' ? Set : Map).prototype.has.call(value, undefined);
    return true;
  } catch {
    return false;
  }
}

export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  isEqualNode(other: unknown): boolean;
}

export function isDomNode(value: Fields): value is Fields & DomNode {
  return (
    typeof value.nodeType === 'number' &&
    typeof value.nodeName === 'string' &&
    typeof value.isEqualNode === 'function'
  );
}

/** True when both have the same constructor, or the same built-in one from two realms. */
export function haveSameClass(one: Fields, other: Fields): boolean {
  const first: unknown = one.constructor;
  const second: unknown = other.constructor;
  return first === second || (isNative(first) && isNative(second) && first.name === second.name);
}

function isNative(value: unknown): value is { name: string } {
  return (
    typeof value === 'function' && Function.prototype.toString.call(value).includes('[native code]')
  );
}

/** True for an object literal of any realm, and for an object with no prototype. */
export function isClassless(object: Fields): boolean {
  const prototype = prototypeOf(object);
  return prototype === null || prototypeOf(prototype) === null;
}
