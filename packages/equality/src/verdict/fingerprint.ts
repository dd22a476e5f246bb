import { isTypedArray } from '../kinds/bytes.ts';
import { Entry } from '../kinds/collections.ts';
import { SCALARS } from '../kinds/scalars.ts';
import { type Fields, isArray, isObject, namesOf, tagOf } from '../recognise.ts';
import { isOffLimits } from '../strict/inert.ts';

const DEPTH = 24;
const float = new Float64Array(1);
const floatHalves = new Int32Array(float.buffer);

/**
 * A hash that equal values nearly always share, whatever the order of their keys or members. A
 * value divides its `budget` among its parts, which bounds the work and ends every cycle.
 */
export function fingerprint(value: unknown, budget: number): number {
  try {
    return hash(value, budget, DEPTH);
  } catch {
    // A getter threw. If that matters, the comparison will come to it.
    return 0;
  }
}

function hash(value: unknown, budget: number, depth: number): number {
  if (typeof value === 'string') return hashText(value);
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'boolean') return value ? 5 : 6;
  if (typeof value === 'bigint') return hashText(String(value));
  if (!isObject(value)) return 1;
  if (budget < 1 || depth === 0 || isOffLimits(value)) return 2;
  if (Entry.is(value)) return hashList([value.key, value.value], budget, depth);
  if (isArray(value) || isTypedArray(value)) return hashList(value, budget, depth);

  const tag = tagOf(value);
  const primitiveOf = SCALARS[tag];
  if (primitiveOf !== undefined) return hash(primitiveOf(value), 0, depth);
  switch (tag) {
    case '[object Error]':
      return hash(value.message, budget, depth - 1);
    case '[object Set]':
    case '[object Map]':
      // The tag says that it is one of the two.
      return hashMembers(value as unknown as ReadonlySet<unknown>, budget, depth);
    default:
      return hashFields(value, budget, depth);
  }
}

function hashList(list: ArrayLike<unknown>, budget: number, depth: number): number {
  const count = Math.min(list.length, budget);
  let sum = 3;
  for (let index = 0; index < count; index++) {
    sum = mix(sum + hash(list[index], (budget - 1) / count, depth - 1));
  }
  return sum;
}

function hashMembers(members: ReadonlySet<unknown>, budget: number, depth: number): number {
  let sum = members.size;
  if (members.size > budget) return sum;
  for (const member of members) {
    sum = (sum + mix(hash(member, (budget - 1) / members.size, depth - 1))) | 0;
  }
  return sum;
}

function hashFields(object: Fields, budget: number, depth: number): number {
  const keys = namesOf(object);
  const values = keys.map((key) => object[key]);
  let count = 0;
  for (const value of values) if (value !== undefined) count++;
  let sum = 4;
  for (let index = 0; index < keys.length; index++) {
    if (values[index] === undefined) continue;
    // The first and cheapest round hashes only the length of each key.
    const name = budget === 1 ? keys[index].length : hashText(keys[index]);
    sum = (sum + mix(name ^ hash(values[index], (budget - 1) / count, depth - 1))) | 0;
  }
  return sum;
}

function hashText(text: string): number {
  let sum = text.length;
  for (let index = 0; index < text.length; index++)
    sum = Math.imul(sum ^ text.charCodeAt(index), 16_777_619);
  return sum;
}

function hashNumber(number: number): number {
  if ((number | 0) === number) return mix(number + 5);
  float[0] = Number.isNaN(number) ? 0.5 : number;
  return mix(floatHalves[0] + mix(floatHalves[1]));
}

function mix(number: number): number {
  const stirred = Math.imul(number ^ (number >>> 16), 0x45d9f3b);
  return Math.imul(stirred ^ (stirred >>> 16), 0x45d9f3b) ^ 0x5bd1e995;
}
