import { type Fields, hasSymbols, isSame, isView, prototypeOf, tagOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { compareKeys } from './keys.ts';

export type TypedArray = Fields & ArrayBufferView & ArrayLike<number | bigint>;

interface NodeGlobals {
  Buffer?: { compare(a: Uint8Array, b: Uint8Array): number };
  process?: {
    getBuiltinModule?(name: 'util'): { isDeepStrictEqual(a: unknown, b: unknown): boolean };
  };
}

// Both are fast paths, and a browser does without them.
const node = globalThis as NodeGlobals;

/** Below this length, a loop is faster than a call into native code. */
const SHORT = 64;

export function isTypedArray(value: unknown): value is TypedArray {
  return isView(value) && tagOf(value) !== '[object DataView]';
}

/** The bytes of a buffer or a view. */
export function bytesOf(value: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (value.byteLength === 0) return new Uint8Array(0);
  return isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  const tag = tagOf(value);
  return tag === '[object ArrayBuffer]' || tag === '[object SharedArrayBuffer]';
}

/** Two buffers, or two views, under rules that look at nothing but their bytes. */
export function compareBytes(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean | undefined {
  // Jest overlooks shared buffers.
  const isBuffer = (value: unknown): value is ArrayBuffer =>
    isArrayBuffer(value) && (rules.strict || tagOf(value) === '[object ArrayBuffer]');
  if (!((isView(a) && isView(b)) || (isBuffer(a) && isBuffer(b)))) return undefined;
  return haveSameBytes(bytesOf(a), bytesOf(b)) || walk.mismatch('bytes', a, b, rules);
}

/** Two typed arrays of one type, by their items and any named keys. */
export function compareTypedArrays(
  a: TypedArray,
  b: TypedArray,
  rules: Rules,
  walk: Walk,
): boolean {
  if (hasNamedKeys(a) || hasNamedKeys(b)) return compareKeys(a, b, rules, walk);
  if (rules.testers.length > 0) return walk.items(a, b, rules);
  return (a.length === b.length && startsWith(a, b)) || walk.mismatch('bytes', a, b, rules);
}

/** True when `whole` begins with the items of `start`, which is of the same type. */
export function startsWith(whole: TypedArray, start: TypedArray): boolean {
  if (whole.length < start.length) return false;
  if (start.length >= SHORT) {
    if (haveSameBytes(bytesOf(whole).subarray(0, start.byteLength), bytesOf(start))) return true;
    // Only floats can be the same in different bytes: there are many ways to write NaN.
    if (!tagOf(start).includes('Float')) return false;
  }
  for (let index = 0; index < start.length; index++) {
    if (!isSame(whole[index], start[index])) return false;
  }
  return true;
}

function haveSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  if (a.length >= SHORT && node.Buffer !== undefined) return node.Buffer.compare(a, b) === 0;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index]) return false;
  }
  return true;
}

/**
 * `Object.keys` makes a string of every index, which takes seconds for megabytes. Node can list
 * the other keys alone, and does so when it compares the array with a bare view of its memory.
 */
export function hasNamedKeys(array: TypedArray): boolean {
  if (hasSymbols(array)) return true;
  const util = array.length < SHORT ? undefined : node.process?.getBuiltinModule?.('util');
  const Type = util && (globalThis as Fields)[tagOf(array).slice('[object '.length, -1)];
  if (util === undefined || typeof Type !== 'function') {
    return Object.keys(array).length !== array.length;
  }
  const bare: object = Reflect.construct(Type, [array.buffer, array.byteOffset, array.length]);
  return !util.isDeepStrictEqual(array, Object.setPrototypeOf(bare, prototypeOf(array)));
}
