import {
  type Fields,
  haveSameClass,
  isArray,
  isView,
  namesOf,
  symbolsOf,
  tagOf,
} from '../recognise.ts';
import { BARE, type Rules } from '../rules.ts';
import { filter } from '../runtime/intrinsics.ts';
import type { Walk } from '../walk.ts';
import { compareMaps, compareSets } from './collections.ts';
import { compareWithOutermost } from './cycles.ts';
import { hidesItsKeys, isUnordered } from './immutable.ts';
import { areSameKeys, mismatchOfKey } from './keys.ts';

const ITERATOR = Symbol.iterator;

/** Inside an iterable, Jest drops strict keys, and tries patterns before iterables. */
const INSIDE: Partial<Rules> = { strictKeys: false, patternsFirst: true };

export function areIterables(received: Fields, expected: Fields): boolean {
  if (isArray(received) || isArray(expected) || !received[ITERATOR] || !expected[ITERATOR])
    return false;
  return !isView(received) && !isView(expected);
}

/**
 * Compares Sets and Maps in any order, and other iterables by what they yield and by their own
 * keys.
 */
export function compareIterables(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!haveSameClass(received, expected)) return walk.mismatch('class', received, expected, rules);
  const members = rulesOfMembers(received, expected, rules, INSIDE);
  return (
    compareWithOutermost(received, expected, rules, walk) ??
    compareUnordered(received, expected, members, walk) ??
    (compareInOrder(received, expected, members, walk) &&
      compareOwnKeys(received, expected, rules, walk))
  );
}

/**
 * Returns the rules for the members of two iterables. The outermost pair sets them for all inside
 * it.
 */
export function rulesOfMembers(
  received: Fields,
  expected: Fields,
  rules: Rules,
  changes: Partial<Rules> = {},
): Rules {
  if (rules.collection !== undefined) return rules.collection.members;
  const members = rules.with(changes);
  members.collection = { received, expected, members };
  return members;
}

/**
 * Compares the sizes, if there are any, and then the members of two Sets or two Maps. Returns
 * undefined for other iterables.
 */
export function compareUnordered(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
  isPairing = false,
): boolean | undefined {
  const first = rules.expectedFirst ? expected : received;
  const { size } = first;
  if (size === undefined) return undefined;
  const hasSameSize = size === (first === received ? expected : received).size;
  if (!hasSameSize && !walk.mismatch('size', received, expected, rules)) return false;
  const isSet = tagOf(first) === '[object Set]' || isUnordered(first, 'SET');
  if (!isSet && tagOf(first) !== '[object Map]' && !isUnordered(first, 'KEYED')) return undefined;
  walk.ancestors.enter(received, expected, rules, 'fence');
  return (isSet ? compareSets : compareMaps)(received, expected, rules, walk, isPairing);
}

/**
 * Compares two iterables item by item. Returns undefined if one of them cannot be iterated after
 * all.
 */
export function compareInOrder(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const reading = walk.open(received, expected, rules);
  if (reading === undefined) return undefined;
  walk.ancestors.enter(received, expected, rules, 'fence');
  return walk.sequence(reading, rules);
}

/**
 * Compares the own keys of two iterables as Jest does: as lists of entries, in order and without
 * testers.
 */
export function compareOwnKeys(
  received: Fields,
  expected: Fields,
  { expectedFirst }: Rules,
  walk: Walk,
): boolean {
  if (hidesItsKeys(expectedFirst ? expected : received)) return true;
  const rules = BARE.with({ expectedFirst });
  const receivedKeys = keysBesideIterator(received);
  const expectedKeys = keysBesideIterator(expected);
  if (areSameKeys(receivedKeys, expectedKeys))
    return walk.fields(received, expected, receivedKeys, rules);

  const [isReceived, isExpected] = [new Set(receivedKeys), new Set(expectedKeys)];
  const lone = [...receivedKeys, ...expectedKeys].filter(
    (key) => isReceived.has(key) !== isExpected.has(key),
  );
  if (lone.length === 0) return walk.mismatch('key-order', received, expected, rules);
  return lone.every((key) => mismatchOfKey(received, expected, key, rules, walk));
}

function keysBesideIterator(object: Fields): PropertyKey[] {
  const symbols = filter(symbolsOf(object), (key) => key !== ITERATOR);
  return [...symbols, ...namesOf(object)];
}
