import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isClassless, isObject, keysOf } from '@tellwhy/equality/values';
import { print } from '@tellwhy/print/late';

const MAX_VALUES = 2000;
const MAX_DEPTH = 20;
const MAX_TEXT = 20_000;

/**
 * A copy of `value` that survives JSON and structured cloning, because runners send errors between
 * processes. What is not plain data, or is past the limits, becomes a short description.
 */
export function portable(value: unknown): unknown {
  let room = MAX_VALUES;
  const ancestors: unknown[] = [];
  const copy = (part: unknown): unknown => {
    room--;
    if (isSimple(part)) return part;
    const fits = room > 0 && ancestors.length < MAX_DEPTH && !ancestors.includes(part);
    ancestors.push(part);
    const copied = fits ? attempt(() => copyPlain(part, copy, room)) : undefined;
    ancestors.pop();
    return copied ?? attempt(() => print.textOf(print.glance(part)));
  };
  return copy(value);
}

/** True when `value` can be sent to another process as it is. */
export function isPortable(value: unknown): boolean {
  let room = MAX_VALUES;
  const check = (part: unknown, depth: number): boolean => {
    if (--room < 0 || depth > MAX_DEPTH) return false;
    if (isSimple(part)) return true;
    if (!isPlain(part) || (isArray(part) && part.length > room)) return false;
    return keysOf(part).every((key) => check(Reflect.get(part, key), depth + 1));
  };
  return attempt(() => check(value, 0)) ?? false;
}

function copyPlain(value: unknown, copy: (part: unknown) => unknown, room: number): unknown {
  if (!isPlain(value)) return undefined;
  if (isArray(value)) return value.length > room ? undefined : Array.from(value, copy);
  const entries = Object.entries(value);
  return entries.length > room
    ? undefined
    : Object.fromEntries(entries.map(([key, part]) => [key, copy(part)]));
}

function isSimple(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_TEXT;
  return (
    value === null || value === undefined || typeof value === 'number' || typeof value === 'boolean'
  );
}

/** An array, or an object of no class, from any realm. */
function isPlain(value: unknown): value is object {
  return isObject(value) && (isArray(value) || isClassless(value));
}
