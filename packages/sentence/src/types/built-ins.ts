import {
  type Fields,
  isArray,
  isError,
  isMatcher,
  isObject,
  isTypedArray,
  tagOf,
} from '@tellwhy/equality/values';
import type { Pen } from '../pen/pen.ts';
import { BINARY_ARRAY } from './bytes.ts';
import { MAP, SET } from './collections.ts';
import { ERROR, SENTENCE_ERROR } from './errors.ts';
import { EXPECT_IT, FUNCTION } from './functions.ts';
import { LEAVES } from './leaves.ts';
import { ARRAY_LIKE } from './lists.ts';
import { OBJECT } from './objects.ts';
import { ANY, derive, type Members, type Type } from './type.ts';
import { CONTAINER, WRAPPER_OBJECT } from './wrappers.ts';

const INTEGER_ARRAYS = [8, 16, 32].flatMap((bits) =>
  ['Int', 'Uint'].map((sign) => ({
    name: `${sign}${bits}Array`,
    base: 'binaryArray',
    hexDumpWidth: 128 / bits,
    digitWidth: bits / 4,
  })),
);

/** The built-in types. Each must come after its base. */
const DEFINITIONS: Members[] = [
  WRAPPER_OBJECT,
  OBJECT,
  CONTAINER,
  ARRAY_LIKE,
  { name: 'array', base: 'array-like', numericalPropertiesOnly: false },
  {
    name: 'arguments',
    base: 'array-like',
    prefix: (output: Pen) => output.cyan('arguments('),
    suffix: (output: Pen) => output.cyan(')'),
  },
  BINARY_ARRAY,
  ...INTEGER_ARRAYS,
  { name: 'Buffer', base: 'binaryArray', prefix: (output: Pen) => output.text('Buffer.from([') },
  SET,
  MAP,
  ERROR,
  SENTENCE_ERROR,
  FUNCTION,
  EXPECT_IT,
  ...LEAVES,
];

/** The `identify` of the abstract types, and of those that also accept values of other types. */
const IDENTIFIERS: Record<string, Type['identify'] | undefined> = {
  wrapperObject: false,
  'array-like': false,
  binaryArray: false,
  object: isObject,
  Uint8Array: (value) => tagOf(value) === '[object Uint8Array]',
};

const NAMES_BY_TAG = new Map([
  ['[object Date]', 'date'],
  ['[object RegExp]', 'regexp'],
  ['[object Set]', 'Set'],
  ['[object Map]', 'Map'],
  ['[object Arguments]', 'arguments'],
  ...INTEGER_ARRAYS.map(({ name }): [string, string] => [`[object ${name}]`, name]),
]);

const CONTAINERS =
  /^\[object (?:Boolean|Number|String|URL|URLSearchParams|Headers|FormData|DataView|(?:Shared)?ArrayBuffer)]$/;

const types = new Map<string, Type>([['any', ANY]]);
for (const definition of DEFINITIONS) {
  const { name, base = 'any' } = definition;
  const identify = IDENTIFIERS[name] ?? ((value: unknown) => builtInTypeOf(value).is(name));
  types.set(name, derive(types.get(base) ?? ANY, { ...definition, identify }));
}

export const BUILT_IN_TYPES: ReadonlyMap<string, Type> = types;

export function builtInTypeOf(value: unknown): Type {
  return types.get(nameOfType(value)) ?? ANY;
}

function nameOfType(value: unknown): string {
  if (isObject(value)) return nameOfObjectType(value);
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return Number.isNaN(value) ? 'NaN' : 'number';
  if (typeof value === 'function') return '_expectIt' in value ? 'expect.it' : 'function';
  if (typeof value === 'bigint') return 'BigInt';
  if (typeof value === 'symbol') return 'Symbol';
  return value === null ? 'null' : typeof value;
}

/** Names the type of an object by its tag, so that this works for values from another realm too. */
function nameOfObjectType(value: Fields): string {
  if (isArray(value)) return 'array';
  if (typeof value.then === 'function') return 'Promise';
  const tag = tagOf(value);
  if (tag === '[object Object]' && !(value instanceof Error)) {
    if (value._unexpectedType === true) return 'type';
    return isMatcher(value) ? 'asymmetricMatcher' : 'object';
  }
  if (tag === '[object Uint8Array]' && Reflect.get(globalThis, 'Buffer')?.isBuffer(value))
    return 'Buffer';
  const name = NAMES_BY_TAG.get(tag);
  if (name !== undefined) return name;
  if (isError(value)) return value.isUnexpected === true ? 'UnexpectedError' : 'Error';
  return isTypedArray(value) || CONTAINERS.test(tag) ? 'container' : 'object';
}
