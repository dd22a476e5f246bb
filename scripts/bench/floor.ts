import type { Library, Loose } from './workload.ts';

// A bare comparison, as the lower bound on time. It reads only what any library must read to give
// Jest's verdicts on the benchmark's values. It explains nothing, counts nothing, and gives up on
// other kinds of value. So no `expect` in JavaScript can be much faster than this.

const { getOwnPropertySymbols, hasOwn, is, keys } = Object;
const { toString: tagOf } = Object.prototype;

/**
 * Lists the keys of an object or array. It also looks for symbols, because Jest's verdict has to.
 */
function keysOf(object: object): string[] {
  if (getOwnPropertySymbols(object).length > 0) throw new Error('The floor knows no symbols.');
  return keys(object);
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

/** The chain of objects that enclose a value. Jest's verdict on a cycle depends on them. */
type Above = { readonly object: object; readonly above: Above } | undefined;

function isAbove(object: object, above: Above): boolean {
  return above !== undefined && (above.object === object || isAbove(object, above.above));
}

function equals(received: Loose, expected: Loose, isStrict: boolean, above?: Above): boolean {
  if (isObject(expected) && expected.asymmetricMatch) return expected.asymmetricMatch(received);
  if (!isObject(received) || !isObject(expected)) return is(received, expected);
  if (received.asymmetricMatch || received instanceof Error || received.nodeType) return false;
  const tag = tagOf.call(received);
  if (tag !== tagOf.call(expected)) return false;
  if (isStrict && received.constructor !== expected.constructor) return false;
  if (tag === '[object Date]') return received.getTime() === expected.getTime();
  const isList = tag === '[object Array]';
  if ((!isList && received[Symbol.iterator]) || isAbove(received, above)) return false;

  const [names, others] = [keysOf(received), keysOf(expected)];
  if (names.length !== others.length) return false;
  const inner = { object: received, above };
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    const areEqual = isList
      ? equals(received[index], expected[index], isStrict, inner)
      : name === others[index] && equals(received[name], expected[name], isStrict, inner);
    if (!areEqual) return false;
  }
  return true;
}

function matches(received: Loose, pattern: Loose, above?: Above): boolean {
  if (!isObject(received) || !isObject(pattern)) return is(received, pattern);
  if (received.asymmetricMatch || pattern.asymmetricMatch || pattern[Symbol.iterator]) return false;
  if (pattern instanceof Error || pattern instanceof Date || isAbove(pattern, above)) return false;
  const inner = { object: pattern, above };
  for (const key of keysOf(pattern))
    if (!hasOwn(received, key) || !matches(received[key], pattern[key], inner)) return false;
  return true;
}

function check(isTrue: boolean): void {
  if (!isTrue) throw new Error('The values differ.');
}

class Assertion {
  readonly received: Loose;

  constructor(received: unknown) {
    this.received = received;
  }

  toBe(expected: unknown): void {
    check(is(this.received, expected));
  }

  toEqual(expected: unknown): void {
    check(equals(this.received, expected, false));
  }

  toStrictEqual(expected: unknown): void {
    check(equals(this.received, expected, true));
  }

  toMatchObject(pattern: unknown): void {
    check(matches(this.received, pattern));
  }
}

const expect = Object.assign((received: unknown) => new Assertion(received), {
  any: (type: Loose) => ({
    asymmetricMatch: (other: unknown) =>
      (type === Number && typeof other === 'number') || other instanceof type,
  }),
  arrayContaining: (items: unknown[]) => ({
    asymmetricMatch: (other: unknown[]) =>
      items.every((item) => other.some((one) => equals(one, item, false))),
  }),
  objectContaining: (fields: Loose) => ({
    asymmetricMatch: (other: Loose) =>
      keysOf(fields).every((key) => hasOwn(other, key) && equals(other[key], fields[key], false)),
  }),
});

export const FLOOR: Library = { expect, fn: undefined };
