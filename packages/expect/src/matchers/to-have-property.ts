import { Comparison, EQUAL } from '@tellwhy/equality';
import { attempt, push, split } from '@tellwhy/equality/runtime';
import { type Fields, isArray, isIndex, isObject, isPrimitive } from '@tellwhy/equality/values';
import { print } from '@tellwhy/print/late';
import {
  advice,
  difference,
  differencesOf,
  expectedRow,
  fact,
  gap,
  type Part,
  receivedRow,
} from '../report/parts.ts';
import { auditComparison } from '../strict/audit-comparison.ts';
import { primitiveOwner } from '../strict/rules/primitive-owner.ts';
import { something } from './demands.ts';
import { type Matcher, type Misuse, matcher } from './matcher.ts';

type Path = string | readonly PropertyKey[];

/** How far a path could be followed. */
interface Lookup {
  /** The keys that were found, which are all of them when `exists`. */
  readonly found: PropertyKey[];
  /** The value that they lead to. */
  readonly value: unknown;
  readonly exists: boolean;
  /**
   * False when the last key is on a primitive. Jest then ignores the value, so `'abc'` passes for a
   * `length` of 99.
   */
  readonly isComparable: boolean;
}

interface Property {
  readonly keys: readonly PropertyKey[];
  readonly lookup: Lookup;
  /** The comparison of the value at the path with the expected value. */
  readonly comparison: Comparison;
}

/**
 * Passes when the path exists, and leads to an equal value if one is given.
 *
 * @example
 * expect({ rooms: [{ area: 20 }] }).toHaveProperty('rooms[0].area', 20);
 */
export const toHaveProperty: Matcher = matcher<NonNullable<unknown>, Path, Property>({
  arity: 2,
  takes: { received: something },
  check: (_, [path]) => checkPath(path),
  prepare(received, args) {
    // `check` has seen that it is a path.
    const keys = keysIn(args[0] as Path);
    const lookup = lookUp(received, keys);
    return { keys, lookup, comparison: new Comparison(lookup.value, args[1], EQUAL) };
  },
  test: ({ lookup, comparison }, _, args) =>
    args.length === 2 && lookup.isComparable ? comparison.isEqual() : lookup.exists,
  explain({ keys, lookup, comparison }, path, args) {
    const { found, value, exists } = lookup;
    const steps = stepsOf(keys);
    const hasValue = args.length === 2;
    if (exists && hasValue)
      return [fact('Expected path', path), gap, differencesOf(comparison, { path: steps })];
    const reached: Part = {
      type: 'row',
      label: 'Received value',
      side: 'received',
      value,
      as: 'value',
      path: found,
    };
    if (exists) return [expectedRow('Expected path', path), reached];
    return [
      expectedRow('Expected path', path),
      receivedRow(
        'Received path',
        typeof path === 'string' && found.length > 0 ? found.join('.') : found,
      ),
      gap,
      ...(hasValue ? [expectedRow('Expected value', args[1])] : []),
      reached,
      difference('missing', args[1], undefined, steps.slice(0, found.length + 1)),
      ...adviceOnKeys(path, found, keys, value),
    ];
  },
  audit({ keys, lookup, comparison }, _, args) {
    if (args.length !== 2 || !lookup.exists) return undefined;
    const path = stepsOf(keys);
    if (!isPrimitive(lookup.value) || comparison.isEqualAgain())
      return auditComparison(comparison, { path });
    return { rule: primitiveOwner, parts: [differencesOf(comparison, { path, isDetail: true })] };
  },
  hint: (args) => ({ expected: args.length === 2 ? ['path', 'value'] : ['path'] }),
});

function checkPath(path: unknown): Misuse | undefined {
  if (typeof path === 'string' || (isArray(path) && path.length > 0)) return undefined;
  return {
    what: 'expected path',
    must: isArray(path) ? 'not be an empty array' : 'be a string or array',
    value: path,
  };
}

/**
 * Splits a path at dots and brackets. A dot at either end, or after another dot, adds an empty key.
 */
function keysIn(path: Path): readonly PropertyKey[] {
  if (typeof path !== 'string') return path;
  const keys: string[] = [];
  for (const piece of split(path, '.')) {
    if (piece === '') push(keys, '');
    for (const opened of split(piece, '['))
      for (const key of split(opened, ']')) if (key !== '') push(keys, key);
  }
  return keys;
}

function stepsOf(keys: readonly PropertyKey[]): PropertyKey[] {
  return keys.map((key) => (isIndex(key) ? Number(key) : key));
}

function lookUp(received: unknown, keys: readonly PropertyKey[]): Lookup {
  const found: PropertyKey[] = [];
  let owner = received;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    // The owner is neither null nor undefined, and primitives have keys too.
    const value = (owner as Fields)[key];
    const isLast = index === keys.length - 1;
    const isComparable = isLast && !isPrimitive(owner) && key in (owner as Fields);
    if (isLast && (isComparable || value !== undefined))
      return { found: [...keys], value, exists: true, isComparable };
    if (value === undefined) break;
    push(found, key);
    owner = value;
    if (value === null) break;
  }
  return { found, value: owner, exists: false, isComparable: false };
}

/** Looks for the key that the rest of the path was meant to be. */
function adviceOnKeys(
  path: Path,
  found: PropertyKey[],
  keys: readonly PropertyKey[],
  owner: unknown,
): Part[] {
  const line = attempt(() => {
    const rest = keys.slice(found.length).map(String);
    if (typeof path === 'string' && isObject(owner)) {
      if (found.length === 0 && path in owner) return literalKeyAdvice([path]);
      const length =
        rest.findIndex((_, last) => last > 0 && rest.slice(0, last + 1).join('.') in owner) + 1;
      if (length > 0)
        return literalKeyAdvice([...found, rest.slice(0, length).join('.'), ...rest.slice(length)]);
    }
    return print.spellingAdvice(rest[0], owner);
  });
  return line === undefined ? [] : [advice(line)];
}

function literalKeyAdvice(keys: PropertyKey[]): string {
  return `Dots and brackets split a path. To keep them in a key, pass an array: ${print.textOf(print.glance(keys))}.`;
}
