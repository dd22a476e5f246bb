import {
  type Fields,
  isArray,
  isClassless,
  isError,
  isObject,
  isPrimitive,
  isThenable,
  keysOf,
  prototypeOf,
  tagOf,
} from '../recognise.ts';
import { EQUAL, type Rules } from '../rules.ts';
import { Verdict } from '../verdict/verdict.ts';
import { MethodCall, type Step, type Walk } from '../walk.ts';

// What strict mode reads of an object, beyond its own keys.

/**
 * How many getters deep it reads. One that makes a new object each time counts twice, because
 * the likes of `get negated()` would go on for ever.
 */
const MAX_DEPTH = 6;

/** Methods that by custom show a value's state, and change nothing. */
const SHOWING = ['valueOf', 'toString', 'toJSON', 'resolvedOptions', 'deref'];

/** Getters that say when or where a value was made. */
const INCIDENTAL = new Set<PropertyKey>(['stack', 'timeStamp']);

const OPAQUE = new Set(
  'Promise WeakMap WeakSet FinalizationRegistry Blob File ReadableStream WritableStream TransformStream CryptoKey AsyncGenerator'
    .split(' ')
    .map((name) => `[object ${name}]`),
);

/** True when the content of `value` cannot be read synchronously, or at all. */
export function isOpaque(value: Fields): boolean {
  const tag = tagOf(value);
  return (
    OPAQUE.has(tag) ||
    ((tag === '[object Request]' || tag === '[object Response]') && Boolean(value.body))
  );
}

/** Compares what the getters and the showing methods of both objects give. */
export function compareHiddenState(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  if (a === b || rules.readDepth >= MAX_DEPTH || isClassless(a) || isClassless(b)) return true;
  const compare = (step: Step, read: (object: Fields) => unknown): boolean => {
    const values = readSteadily(a, b, read);
    if (values === undefined) return true;
    const [first, other, again] = values;
    const readDepth = rules.readDepth + (first === again ? 1 : 2);
    return walk.part(first, other, rules.with({ readDepth, patterns: false, specs: false }), step);
  };

  const inB = gettersOf(b);
  const getters = [...gettersOf(a)].filter((key) => inB.has(key));
  if (!getters.every((key) => compare(key, (object) => object[key]))) return false;
  if (tagOf(a) === '[object KeyObject]' && typeof a.equals === 'function') {
    return Boolean(a.equals(b)) || walk.mismatch('opaque', a, b, rules);
  }
  // One method is enough, and for a structure it would only repeat its parts.
  const method = isLeaf(a) ? SHOWING.find((name) => shows(a, name) && shows(b, name)) : undefined;
  return (
    method === undefined ||
    compare(new MethodCall(method), (object) =>
      Reflect.apply(object[method] as () => unknown, object, []),
    )
  );
}

/** Nothing for a getter that throws, or that gives something else each time, such as a clock. */
function readSteadily(
  a: Fields,
  b: Fields,
  read: (object: Fields) => unknown,
): unknown[] | undefined {
  try {
    const [first, other, again] = [a, b, a].map((object) => quietly(read(object)));
    return new Verdict().part(first, again, EQUAL) && !isIterator(first)
      ? [first, other, again]
      : undefined;
  } catch {
    return undefined;
  }
}

/** Nobody else knows of this promise, so its rejection must not count as unhandled. */
function quietly(value: unknown): unknown {
  if (tagOf(value) === '[object Promise]' && isThenable(value)) value.then(undefined, () => {});
  return value;
}

function isIterator(value: unknown): boolean {
  return isObject(value) && typeof value.next === 'function';
}

/** The public getters of the object's classes, from any realm, and its own that are no keys. */
export function gettersOf(object: Fields): Set<PropertyKey> {
  const getters = new Set<PropertyKey>();
  const hasOwnGetters = !isClassless(object) && !isArray(object);
  for (const owner of hasOwnGetters ? [object, ...classesOf(object)] : classesOf(object)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      const { get, enumerable } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      if (get && !(enumerable && owner === object) && !INCIDENTAL.has(key)) getters.add(key);
    }
  }
  return getters;
}

/** The prototypes of `object`, without the `Object.prototype` at their end. */
function classesOf(object: Fields): Fields[] {
  const chain: Fields[] = [];
  for (
    let owner = prototypeOf(object);
    owner !== null && chain.length < 100;
    owner = prototypeOf(owner)
  )
    chain.push(owner);
  return chain.slice(0, -1);
}

function shows(object: Fields, name: string): boolean {
  return classesOf(object).some(
    (owner) => typeof Object.getOwnPropertyDescriptor(owner, name)?.value === 'function',
  );
}

function isLeaf(object: Fields): boolean {
  if (isError(object) || Symbol.iterator in object) return false;
  return keysOf(object).every((key) => typeof key === 'symbol' || isPrimitive(object[key]));
}
