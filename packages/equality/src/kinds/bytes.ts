import { type Fields, hasSymbols, isSame, isView, tagOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { Bytes } from '../runtime/intrinsics.ts';
import type { Walk } from '../walk.ts';
import { compareKeys } from './keys.ts';

export type TypedArray = Fields & ArrayBufferView & ArrayLike<number | bigint>;

interface Util {
  inspect(value: unknown, options: object): string;
}

interface NodeGlobals {
  Buffer?: { compare(received: Uint8Array, expected: Uint8Array): number };
  process?: { getBuiltinModule?(name: 'util'): Util };
}

// Node's `Buffer` and `util` only make this faster. A browser does without them.
const node = globalThis as NodeGlobals;
const { Buffer: NodeBuffer } = node;
let util: Util | undefined;

/** Below this length, a loop is faster than a call into native code. */
const SHORT = 64;

export function isTypedArray(value: unknown): value is TypedArray {
  return isView(value) && tagOf(value) !== '[object DataView]';
}

/** The bytes of a buffer or a view. */
export function bytesOf(value: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (value.byteLength === 0) return new Bytes(0);
  return isView(value)
    ? new Bytes(value.buffer, value.byteOffset, value.byteLength)
    : new Bytes(value);
}

export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  const tag = tagOf(value);
  return tag === '[object ArrayBuffer]' || tag === '[object SharedArrayBuffer]';
}

/**
 * Compares two ArrayBuffers, or two views, by their bytes alone. Returns undefined for any other
 * pair.
 */
export function compareBytes(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const areViews = isView(received) && isView(expected);
  if (!(areViews || (isUnshared(received) && isUnshared(expected)))) return undefined;
  return (
    haveSameBytes(bytesOf(received), bytesOf(expected)) ||
    walk.mismatch('bytes', received, expected, rules)
  );
}

/** True for an ArrayBuffer but not a SharedArrayBuffer, whose bytes Jest does not compare. */
function isUnshared(value: unknown): value is ArrayBuffer {
  return tagOf(value) === '[object ArrayBuffer]';
}

/** Compares two typed arrays of the same type, by their items and any named keys. */
export function compareTypedArrays(
  received: TypedArray,
  expected: TypedArray,
  rules: Rules,
  walk: Walk,
): boolean {
  if (hasNamedKeys(received) || hasNamedKeys(expected))
    return compareKeys(received, expected, rules, walk);
  if (rules.testers.length > 0) return walk.items(received, expected, rules);
  return (
    (received.length === expected.length && startsWith(received, expected)) ||
    walk.mismatch('bytes', received, expected, rules)
  );
}

/** True when `whole` begins with the items of `start`, which is of the same type. */
export function startsWith(whole: TypedArray, start: TypedArray): boolean {
  if (whole.length < start.length) return false;
  if (start.length >= SHORT) {
    if (haveSameBytes(bytesOf(whole).subarray(0, start.byteLength), bytesOf(start))) return true;
    // Only floats can be equal while their bytes differ, as NaN has many encodings.
    if (!tagOf(start).includes('Float')) return false;
  }
  for (let index = 0; index < start.length; index++) {
    if (!isSame(whole[index], start[index])) return false;
  }
  return true;
}

export function haveSameBytes(received: Uint8Array, expected: Uint8Array): boolean {
  if (received.length !== expected.length) return false;
  if (received.length >= SHORT && NodeBuffer !== undefined)
    return NodeBuffer.compare(received, expected) === 0;
  for (let index = 0; index < received.length; index++) {
    if (received[index] !== expected[index]) return false;
  }
  return true;
}

/**
 * With these options, `util.inspect` prints no items, and so only the keys that are not indices.
 */
const KEYS_ALONE = {
  maxArrayLength: 0,
  depth: 0,
  customInspect: false,
  showHidden: false,
  getters: false,
  colors: false,
};

/**
 * True when a typed array has keys other than its indices. `Object.keys` makes a string of every
 * index, which takes seconds for megabytes, so this first asks `util.inspect`, which lists the
 * other keys alone.
 */
export function hasNamedKeys(array: TypedArray): boolean {
  if (hasSymbols(array)) return true;
  if (array.length >= SHORT) {
    util ??= node.process?.getBuiltinModule?.('util');
    if (/\[\s*\.{3} \d+ more items\s*]$/.test(util?.inspect(array, KEYS_ALONE) ?? '')) return false;
  }
  return Object.keys(array).length !== array.length;
}
