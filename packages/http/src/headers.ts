import { isArray, isObject } from '@tellwhy/equality/values';
import { describeType, tidyName } from '@tellwhy/print';

/** Headers as they are sent: in order, in their own case, and with repeats. */
export type HeaderLines = [name: string, value: string][];

/**
 * Headers by their names in lower case. A repeated header has a list of values, and `set-cookie`
 * always has one.
 */
export type HeaderFields = Record<string, string | string[]>;

export const TOKEN: RegExp = /^[!#$%&'*+.^`|~\w-]+$/;

export function valuesOf(lines: HeaderLines, name: string): string[] {
  return lines
    .filter(([each]) => each.toLowerCase() === name.toLowerCase())
    .map(([, value]) => value);
}

export function without(lines: HeaderLines, names: RegExp): HeaderLines {
  return lines.filter(([name]) => !names.test(name));
}

export function fieldsOf(lines: HeaderLines): HeaderFields {
  const names = new Set(lines.map(([name]) => name.toLowerCase()));
  return Object.fromEntries(
    Array.from(names, (name) => {
      const values = valuesOf(lines, name);
      return [name, values.length === 1 && name !== 'set-cookie' ? values[0] : values];
    }),
  );
}

export function linesOfRaw(raw: readonly string[]): HeaderLines {
  return Array.from({ length: raw.length / 2 }, (_, index) => [raw[2 * index], raw[2 * index + 1]]);
}

/** The entries of an object, a `Headers`, a Map or a list of pairs. */
export function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (!isObject(value))
    throw new TypeError(`${what} must be an object. It is ${describeType(value)}.`);
  return Symbol.iterator in value ? [...Object(value)] : Object.entries(value);
}

export function linesOf(headers: unknown): HeaderLines {
  return entriesOf(headers, 'The option headers').flatMap(([name, given]) => {
    if (!TOKEN.test(name)) {
      const fault = /[\r\n]/.test(name)
        ? 'it has a line break'
        : 'it has a character that HTTP does not allow there';
      throw new TypeError(`"${tidyName(name)}" cannot be the name of a header: ${fault}.`);
    }
    const values = (isArray(given) ? given : [given]).filter((value) => value !== undefined);
    return values.map((value): [string, string] => [
      name,
      headerValue(value, `The header ${name}`),
    ]);
  });
}

/**
 * Checks a header's value, and returns it as a string. The errors leave the value out, as it may be
 * a secret.
 */
export function headerValue(value: unknown, what: string): string {
  if (!['string', 'number', 'boolean'].includes(typeof value))
    throw new TypeError(`${what} must be a text or a number. It is ${describeType(value)}.`);
  const text = String(value);
  if (/[\r\n]/.test(text))
    throw new TypeError(`${what} has a line break, which would start another header.`);
  if (/[^\t -~\u0080-\u00ff]/.test(text))
    throw new TypeError(
      `${what} has a control character, or one beyond Latin-1. HTTP cannot carry that: encode it.`,
    );
  return text;
}
