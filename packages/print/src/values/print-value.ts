import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isObject, isPrimitive } from '@tellwhy/equality/values';
import { BRIEF, type Limits } from '../output/size.ts';
import { joinTokens, type Token, textOf, token } from '../output/token.ts';
import { readableKind } from './kinds/readable.ts';
import { hidesItsFields, kindOfValue } from './kinds.ts';
import { layOut, onOneLine, type Shape } from './layout.ts';
import { printKey, printPrimitive } from './primitives.ts';
import { shownKeysOf } from './properties.ts';
import { readableFormOf } from './readable-form.ts';
import { isSecretUnder } from './secrets.ts';
import { maskText } from './secrets-in-text.ts';
import { Shaper } from './shaper.ts';

const WIDTH = 80;
const SHORT_PART = 30;

export const GLANCE: Limits = { ...BRIEF, value: 70, items: 6, depth: 3 };

/** Any value as tokens, within `limits`. It never throws, and reads no iterator that it could use up. */
export function valueTokens(value: unknown, limits: Limits): Token[] {
  return layOut(new Shaper(limits).shape(value), WIDTH);
}

/** Like `valueTokens`, but in fewer lines, for a value that is only shown as context. */
export function compactTokens(value: unknown, limits: Limits): Token[] {
  return layOutCompactly(new Shaper({ ...limits, sharesRoom: true }).shape(value));
}

export function layOutCompactly(shape: Shape): Token[] {
  return layOut(shape, WIDTH + 10, SHORT_PART);
}

/**
 * Prints a value that no assertion has read. `name` is what the code calls it, which may mark it as
 * a secret.
 */
export function contextTokens(name: unknown, value: unknown, limits: Limits): Token[] {
  const shaper = new Shaper({ ...limits, isUntouched: true, sharesRoom: true });
  return layOut(shaper.under(name, value), WIDTH, SHORT_PART);
}

/** Prints a value on one short line. */
export function glance(value: unknown, limits: Limits = GLANCE): Token[] {
  return onOneLine(new Shaper(limits).shape(value));
}

const IDENTIFYING = /^(?:_?id|key|name|title|label|slug|sku|code|type|email)$/i;

/**
 * Returns the fields that may identify a value. One that is not shown by its fields, such as an
 * element or a decimal, has none.
 */
function identifyingFieldsOf(value: Fields): Fields {
  if (kindOfValue(value) !== readableKind) return hidesItsFields(value) ? {} : value;
  const form = readableFormOf(value);
  if (!form?.isWhole) return value;
  return isObject(form.content) ? form.content : {};
}

function givesAway(key: PropertyKey, value: unknown): boolean {
  const start = typeof value === 'string' ? value.slice(0, 200) : '';
  return isSecretUnder(key, value) || maskText(start) !== start;
}

/**
 * Prints the fields that identify an object, such as `{ id: 617, name: "Ada", … }`. With
 * `isOneOfMany`, any fields will do if it has none of the usual names. Returns undefined if no
 * field fits.
 */
export function printIdentity(
  value: Fields,
  except: unknown,
  isOneOfMany: boolean,
): Token[] | undefined {
  return attempt(() => {
    const record = identifyingFieldsOf(value);
    const keys = shownKeysOf(record);
    const simple = keys
      .slice(0, 50)
      .filter((key) => key !== except && isPrimitive(record[key]) && record[key] !== undefined)
      .filter((key) => !givesAway(key, record[key]));
    const named = simple.filter((key) => typeof key === 'string' && IDENTIFYING.test(key));
    const fields = [...new Set(isOneOfMany ? [...named, ...simple] : named)]
      .map((key) => [...printKey(key), token(': '), ...printPrimitive(record[key], 40)])
      .filter((field) => textOf(field).length <= 48)
      .slice(0, 2);
    if (fields.length === 0) return undefined;
    return [
      token('{ '),
      ...joinTokens(fields, ', '),
      token(keys.length > fields.length ? ', … }' : ' }'),
    ];
  });
}
