import { hasNamedKeys, isTypedArray } from '../kinds/bytes.ts';
import { Entry } from '../kinds/collections.ts';
import {
  type Fields,
  hasSymbols,
  isArray,
  isDense,
  isDomNode,
  isError,
  isObject,
  isPrimitive,
  prototypeOf,
  tagOf,
} from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Mismatch, Step, Walk } from '../walk.ts';
import { MapKey } from '../walk.ts';
import { Verdict } from './verdict.ts';

/** Ends the walk at the first contested pair. */
const CONTESTED = Symbol('contested');

/** A verdict that only looks at pairs on which Jest and its relatives all agree. */
class PlainVerdict extends Verdict {
  override maySprint(a: Fields, b: Fields, rules: Rules): boolean {
    return (
      rules.collection === undefined && this.trail.isShort && prototypeOf(a) === prototypeOf(b)
    );
  }

  override examine(a: unknown, b: unknown, rules: Rules, walk: Walk): boolean {
    if (!isPlainPair(a, b, rules) || this.#closesOddCycle(a, b, rules)) throw CONTESTED;
    return super.examine(a, b, rules, walk);
  }

  override mismatch(mismatch: Mismatch, a: unknown, b: unknown, _: Rules, step?: Step): boolean {
    if (mismatch === 'only-in-a' || mismatch === 'only-in-b') {
      if (step instanceof MapKey || (mismatch === 'only-in-a' ? a : b) !== undefined) return false;
    }
    if (['value', 'type', 'identity', 'size', 'bytes'].includes(mismatch)) return false;
    throw CONTESTED;
  }

  /** Each library keeps its own books on cycles through iterables and patterns. */
  #closesOddCycle(a: unknown, b: unknown, rules: Rules): boolean {
    if (rules.collection === undefined && !rules.patterns) return false;
    return this.trail.holds(a) || this.trail.holds(b);
  }
}

/**
 * The verdict on values that are plainly equal or plainly different. It is `undefined` for those
 * on which runners disagree: errors, holes, symbols, matchers, other realms and the like.
 */
export function plainVerdict(a: unknown, b: unknown, rules: Rules): boolean | undefined {
  try {
    return new PlainVerdict().part(a, b, rules);
  } catch {
    return undefined;
  }
}

function isPlainPair(a: unknown, b: unknown, rules: Rules): boolean {
  if (Entry.is(a)) return true;
  // Which keys hold `undefined`, and which are inherited, is read differently.
  if (a === undefined || b === undefined) return a === b;
  if (!isPlain(a, rules) || !isPlain(b, rules)) return false;
  if (!isObject(a) || !isObject(b)) return !rules.patterns || !isObject(b);
  if (prototypeOf(a) !== prototypeOf(b)) return false;
  return !isArray(a) || !isArray(b) || a.length === b.length || hasPlainTail(a, b);
}

function isPlain(value: unknown, rules: Rules): boolean {
  if (isPrimitive(value)) return true;
  // Not a primitive, so it has keys.
  const object = value as Fields;
  if (object.asymmetricMatch !== undefined || hasSymbols(object)) return false;
  if (typeof value === 'function') return true;
  if (isArray(object)) return isDense(object);
  if (isTypedArray(object))
    return !rules.patterns && hasExactItems(object) && !hasNamedKeys(object);

  switch (tagOf(object)) {
    case '[object Object]':
      return object[Symbol.iterator] === undefined && !isError(object) && !isDomNode(object);
    case '[object Date]':
      return prototypeOf(object) === (Date.prototype as unknown) && !Number.isNaN(Number(object));
    case '[object Set]':
    case '[object Map]':
      return rules.iterables && (object instanceof Set || object instanceof Map);
    default:
      return false;
  }
}

/** Floats can be the same in different bytes. */
function hasExactItems(array: object): boolean {
  return !tagOf(array).includes('Float');
}

function hasPlainTail(a: unknown[], b: unknown[]): boolean {
  const last = (a.length > b.length ? a : b).at(-1);
  return (
    last !== undefined && (isPrimitive(last) || (last as Fields).asymmetricMatch === undefined)
  );
}
