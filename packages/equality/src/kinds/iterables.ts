import { filter } from '../intrinsics.ts';
import {
  type Fields,
  haveSameClass,
  isArray,
  isView,
  namesOf,
  symbolsOf,
  tagOf,
} from '../recognise.ts';
import { BARE, type Collection, type Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { compareMaps, compareSets, isNativeCollection } from './collections.ts';
import { compareHiddenState } from './hidden-state.ts';
import { areSameKeys } from './keys.ts';

const ITERATOR = Symbol.iterator;

export function areIterables(a: Fields, b: Fields): boolean {
  if (isArray(a) || isArray(b) || !a[ITERATOR] || !b[ITERATOR]) return false;
  return !isView(a) && !isView(b);
}

/** Sets and Maps in any order, and other iterables by what they yield and by their own keys. */
export function compareIterables(
  a: Fields,
  b: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  // Where the class counts, strict mode has seen it pass already.
  if (!rules.strict && !haveSameClass(a, b)) return walk.mismatch('class', a, b, rules);

  // Jest remembers the outermost iterable alone.
  if (rules.collection?.a === a) {
    if (rules.collection.b !== b) return walk.mismatch('cycle', a, b, rules);
    walk.trail.assumptions++;
    return true;
  }
  const { members } = rules.collection ?? startCollection(a, b, rules);

  const { size } = a;
  if (size !== undefined) {
    if (size !== b.size && !walk.mismatch('size', a, b, rules)) return false;
    const isSet = tagOf(a) === '[object Set]' || isUnordered(a, 'SET');
    if (isSet || tagOf(a) === '[object Map]' || isUnordered(a, 'KEYED')) {
      walk.trail.enter(a, b, rules, 'fence');
      const agree = isSet ? compareSets(a, b, members, walk) : compareMaps(a, b, members, walk);
      return (
        agree &&
        (!rules.strict || !isNativeCollection(a) || compareBeyondItems(a, b, members, walk))
      );
    }
  }

  const reading = walk.open(a, b);
  if (reading === undefined) return undefined;
  walk.trail.enter(a, b, rules, 'fence');
  if (!walk.sequence(reading, members)) return false;
  if (hidesItsKeys(a)) return true;
  return rules.strict ? compareBeyondItems(a, b, members, walk) : compareOwnKeys(a, b, rules, walk);
}

/** Inside an iterable, Jest drops strict keys, and tries patterns before iterables. */
function startCollection(a: Fields, b: Fields, rules: Rules): Collection {
  const members =
    rules.strict || rules.specs
      ? rules.with({})
      : rules.with({ strictKeys: false, patternsFirst: true });
  members.collection = { a, b, members };
  return members.collection;
}

/** Strict mode's look at the fields and getters of an iterable. */
function compareBeyondItems(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  const keys = new Set([...(rules.patterns ? [] : Object.keys(a)), ...Object.keys(b)]);
  return walk.fields(a, b, [...keys], rules) && compareHiddenState(a, b, rules, walk);
}

/** Jest compares these as lists of entries, in order and without testers. */
function compareOwnKeys(a: Fields, b: Fields, outer: Rules, walk: Walk): boolean {
  const rules = BARE.with({ swapped: outer.swapped });
  const aKeys = keysBesideIterator(a);
  const bKeys = keysBesideIterator(b);
  if (areSameKeys(aKeys, bKeys)) return walk.fields(a, b, aKeys, rules);

  const [inA, inB] = [new Set(aKeys), new Set(bKeys)];
  const onlyInA = aKeys.filter((key) => !inB.has(key));
  const onlyInB = bKeys.filter((key) => !inA.has(key));
  if (onlyInA.length + onlyInB.length === 0) return walk.mismatch('key-order', a, b, rules);
  return (
    onlyInA.every((key) => walk.mismatch('only-in-a', a[key], undefined, rules, key)) &&
    onlyInB.every((key) => walk.mismatch('only-in-b', undefined, b[key], rules, key))
  );
}

function keysBesideIterator(object: Fields): PropertyKey[] {
  const symbols = filter(symbolsOf(object), (key) => key !== ITERATOR);
  return [...symbols, ...namesOf(object)];
}

/** Immutable.js marks its collections with keys such as `@@__IMMUTABLE_SET__@@`. */
export function isImmutable(value: Fields, mark: string): boolean {
  return !!value[`@@__IMMUTABLE_${mark}__@@`];
}

function isUnordered(value: Fields, mark: 'SET' | 'KEYED'): boolean {
  return isImmutable(value, mark) && !isImmutable(value, 'ORDERED');
}

/** Equal Immutable.js collections can differ in the fields that hold their contents. */
function hidesItsKeys(value: Fields): boolean {
  if (isImmutable(value, 'LIST') || isImmutable(value, 'RECORD')) return true;
  return (
    isImmutable(value, 'ORDERED') && (isImmutable(value, 'KEYED') || isImmutable(value, 'SET'))
  );
}
