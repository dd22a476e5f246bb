import { classesOf } from '../getters.ts';
import { type Fields, hasOwn, isPrimitive, prototypeOf } from '../recognise.ts';
import { attempt } from '../runtime/attempt.ts';
import { hasPrivateGetter, type Reads, readsIn } from './reads-in-source.ts';

// Tells whether a getter or a method changes nothing, without running it.

const { getOwnPropertyDescriptor } = Object;
const { toString: spellFunction } = Function.prototype;
/** Every key is looked up with this, because it allocates no descriptor. */
const lookUpGetter: (key: PropertyKey) => object | undefined = Reflect.get(
  Object.prototype,
  '__lookupGetter__',
);

/** A browser cannot tell a Proxy from its target. */
const isProxy: (value: unknown) => boolean =
  attempt(() => process.getBuiltinModule('node:util').types.isProxy) ?? ((): boolean => false);

/** The limit on a chain of getters in which each reads the next. */
const MAX_HOPS = 4;

/**
 * Matches the source of a native function. A bound one looks native too, but has no name in its
 * source, or a `name` that starts with `bound`.
 */
const NATIVE = /^function [^(]+\(\) \{\s*\[native code\]\s*\}$/;

/** What is known of each function without looking at the object that it is called on. */
const verdicts = new WeakMap<object, boolean | Reads['paths']>();

function sourceOf(code: unknown): string {
  return typeof code === 'function' ? spellFunction.call(code) : '';
}

/** True for a Proxy, and for an object that inherits from one. Any access to it may run a trap. */
export function hasTraps(value: object): boolean {
  for (let owner: object | null = value; owner !== null; owner = prototypeOf(owner))
    if (isProxy(owner)) return true;
  return false;
}

/** True when reading `key` changes nothing. `object` must have no traps. */
export function isHarmlessToRead(object: object, key: PropertyKey, hops = 0): boolean {
  const get = lookUpGetter.call(object, key);
  return get === undefined || isHarmless(get, lookUp(object, key)[0], object, hops);
}

/** True when `object` has no method under `key`, or one that changes nothing. It must have no traps. */
export function isHarmlessToCall(object: object, key: PropertyKey): boolean {
  const [owner, { get, value }] = lookUp(object, key);
  return get === undefined && (typeof value !== 'function' || isHarmless(value, owner, object, 0));
}

/** The source of the getter that `object` has under `key`. */
export function sourceOfGetter(object: object, key: PropertyKey): string {
  return sourceOf(lookUpGetter.call(object, key));
}

/** True for the prototype of a global class with a tag of that name, such as `URL` or `Headers`. */
export function isOfPlatform(prototype: object): boolean {
  const tag: unknown = getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  return typeof tag === 'string' && Reflect.get(globalThis, tag)?.prototype === prototype;
}

function lookUp(object: object, key: PropertyKey): [owner: object, PropertyDescriptor] {
  for (let owner: object | null = object; owner !== null; owner = prototypeOf(owner)) {
    const descriptor = getOwnPropertyDescriptor(owner, key);
    if (descriptor !== undefined) return [owner, descriptor];
  }
  return [object, {}];
}

function isHarmless(code: object, owner: object, object: object, hops: number): boolean {
  const verdict = verdicts.get(code) ?? judge(code, owner, object);
  verdicts.set(code, verdict);
  if (typeof verdict === 'boolean') return verdict;
  return verdict.every((keys) => isHarmlessPath(object, keys, hops + 1));
}

/**
 * Decides whether a function is harmless. For one that reads `this.a.b`, it returns those paths, as
 * the answer depends on the object.
 */
function judge(code: object, owner: object, object: object): boolean | Reads['paths'] {
  if (isProxy(code) || hasOwn(code, '_isMockFunction') || hasOwn(code, 'isSinonProxy'))
    return false;
  const source = sourceOf(code);
  if (NATIVE.test(source))
    return !/^bound /.test(String(getOwnPropertyDescriptor(code, 'name')?.value));
  if (isOfPlatform(owner)) return true;
  const reads = readsIn(source);
  if (reads === undefined) return false;
  // Any object can be read as `Fields`.
  const classes = classesOf(object as Fields).map((prototype) =>
    sourceOf(getOwnPropertyDescriptor(prototype, 'constructor')?.value),
  );
  const isGetter = (name: string): boolean => classes.some((text) => hasPrivateGetter(text, name));
  return !reads.privates.some(isGetter) && reads.paths;
}

function isHarmlessPath(object: object, keys: readonly string[], hops: number): boolean {
  let value: unknown = object;
  for (const [index, key] of keys.entries()) {
    if (isPrimitive(value)) return true;
    const owner: Fields = Object(value);
    if (hops > MAX_HOPS || hasTraps(owner) || !isHarmlessToRead(owner, key, hops)) return false;
    if (index < keys.length - 1) value = attempt(() => owner[key]);
  }
  return true;
}
