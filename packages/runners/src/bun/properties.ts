import { type Fields, isMatcher, isNativeCollection, isObject } from '@tellwhy/equality/values';
import { emptyTwinOf } from './stand-ins.ts';

/**
 * Returns `value` with the asymmetric matchers of `properties` in place of what they matched.
 * Unlike Jest, Bun keeps the class of each object, and does not copy the plain values of
 * `properties`.
 */
export function withMatchersOf(properties: unknown, value: unknown): unknown {
  if (isMatcher(properties)) return properties;
  const twin = emptyTwinOf(value);
  const fields = value as Fields;
  if (!isObject(properties) || twin === undefined || isNativeCollection(fields)) return value;
  const changes = Object.keys(properties).flatMap((key) => {
    const part = fields[key];
    const merged = withMatchersOf(properties[key], part);
    return Object.is(merged, part) ? [] : [[key, merged]];
  });
  if (changes.length === 0) return value;
  const all = { ...fields, ...Object.fromEntries(changes) };
  return Object.defineProperties(twin, Object.getOwnPropertyDescriptors(all));
}
