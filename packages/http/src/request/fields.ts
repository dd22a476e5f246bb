import { isArray, isIndex, isObject, tagOf } from '@tellwhy/equality/values';
import { entriesOf } from '../headers.ts';

/** The limit on nesting, which also stops a cycle. */
const MAX_DEPTH = 32;

/** Encodes a query or a form. A list repeats its name, and a nested object is spelled `a[b]=c`. */
export function encodeFields(fields: unknown, what: string): string {
  if (typeof fields === 'string') return fields;
  const pairsOf = (name: string, value: unknown, depth: number): string[] => {
    if (depth > MAX_DEPTH) throw new RangeError(`${what} is more than ${MAX_DEPTH} levels deep.`);
    if (value === undefined) return [];
    // The array is read by its keys, because a sparse one may be billions long.
    if (isArray(value))
      return Object.entries(value)
        .filter(([key]) => isIndex(key))
        .flatMap(([index, item]) =>
          pairsOf(isObject(item) ? `${name}[${index}]` : name, item, depth + 1),
        );
    if (tagOf(value) === '[object Object]')
      return Object.entries(Object(value)).flatMap(([key, part]) =>
        pairsOf(`${name}[${key}]`, part, depth + 1),
      );
    const text =
      tagOf(value) === '[object Date]' ? Object(value).toISOString() : String(value ?? '');
    return [`${percentEncoded(name)}=${percentEncoded(text)}`];
  };
  return entriesOf(fields, what)
    .flatMap(([name, value]) => pairsOf(name, value, 0))
    .join('&');
}

/**
 * Percent-encodes a text. It goes through UTF-8 first, as half a surrogate pair would make
 * `encodeURIComponent` throw.
 */
export function percentEncoded(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString());
}
