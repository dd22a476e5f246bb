import { attempt } from '@tellwhy/equality/runtime';
import {
  type Fields,
  isArray,
  isClassless,
  isObject,
  isThenable,
  prototypeOf,
  tagOf,
} from '@tellwhy/equality/values';
import { boundaryAt, escapeInvisible } from '../text/characters.ts';
import { ownValue } from './properties.ts';
import { Verbatim } from './verbatim.ts';

const MAX_NAME = 80;

/** Shortens and escapes a name that a user chose, so that it fits on one line. */
export function tidyName(name: string, most: number = MAX_NAME): string {
  return escapeInvisible(name.length > most ? `${name.slice(0, boundaryAt(name, most))}…` : name);
}

export function nameOfFunction(value: unknown): string {
  const name = attempt(() => (value as Fields).name);
  return typeof name === 'string' && name !== '' ? tidyName(name) : 'anonymous';
}

/** The name of an object's class, or failing that its tag. */
export function nameOfClass(value: object): string {
  // Some libraries give the constructor to each instance, and none to its prototype.
  const made: unknown = attempt(() =>
    isClassless(value as Fields) ? prototypeOf(value)?.constructor : value.constructor,
  );
  const tag = attempt(() => tidyName(tagOf(value).slice('[object '.length, -1))) ?? 'Object';
  const name = typeof made === 'function' ? nameOfConstructor(made) : 'Object';
  return name === 'Object' || tag.endsWith(`.${name}`) ? tag : name;
}

/**
 * Names a constructor. A factory of models gives all its classes one name, and keeps the user's in
 * `modelName`.
 */
function nameOfConstructor(made: object): string {
  const name = nameOfFunction(made);
  const given = /^[a-z]/.test(name) ? attempt(() => ownValue(made, 'modelName')) : undefined;
  return typeof given === 'string' && given !== '' ? tidyName(given) : name;
}

/** Such as `a string` or `an instance of Price`. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (!isObject(value)) return `a ${typeof value}`;
  if (attempt(() => value instanceof Verbatim)) return tidyName(String(value));
  if (attempt(() => prototypeOf(value)) === null) return 'an object with no prototype';
  const name = nameOfClass(value);
  if (name === 'Object') return attempt(() => isThenable(value)) ? 'a thenable' : 'a plain object';
  return name === 'Array' && attempt(() => isArray(value)) ? 'an array' : `an instance of ${name}`;
}
