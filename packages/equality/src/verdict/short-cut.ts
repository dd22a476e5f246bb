import { areSameKeys } from '../kinds/keys.ts';
import {
  type Fields,
  hasSymbols,
  haveSameClass,
  isArray,
  isDense,
  isSame,
  namesOf,
  tagOf,
  timeOf,
} from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { every, includes } from '../runtime/intrinsics.ts';
import { isBare } from './glance.ts';
import type { Progress } from './progress.ts';

// The verdict's short cut through what nearly all test data is made of: dense arrays of one length,
// records with the same keys, and dates. It has no rule of its own. At the first doubt it hands the
// pair to the rulebook, which comes back here for the parts. Asking every kind in turn, for every
// pair, took half as long again.

interface Verdict extends Progress {
  byRulebook(received: unknown, expected: unknown, rules: Rules): boolean;
}

/** Up to this many keys are searched for one by one when their order differs. */
const FEW_KEYS = 24;

/** Compares two values under rules that `arePlain`. */
export function takeShortCut(
  received: unknown,
  expected: unknown,
  rules: Rules,
  verdict: Verdict,
): boolean {
  // One branch for each type, so that the compiler has no comparison of unknown values to make.
  if (typeof received === 'string') {
    if (typeof expected === 'string') return received === expected;
  } else if (typeof received === 'number') {
    if (typeof expected === 'number') return isSame(received, expected);
  } else if (typeof received === 'object' && received !== null) {
    // Any object has keys to read.
    if (typeof expected === 'object' && expected !== null)
      return (
        throughObjects(received as Fields, expected as Fields, rules, verdict) ??
        verdict.byRulebook(received, expected, rules)
      );
  } else if (received === expected && typeof received !== 'function') {
    return true;
  }
  return verdict.byRulebook(received, expected, rules);
}

/** Gives `undefined` in doubt. */
function throughObjects(
  received: Fields,
  expected: Fields,
  rules: Rules,
  verdict: Verdict,
): boolean | undefined {
  const { ancestors } = verdict;
  // The rulebook notices circles and great depth.
  if (received === expected || !ancestors.areFew) return undefined;
  if (received.asymmetricMatch !== undefined || expected.asymmetricMatch !== undefined)
    return undefined;
  const tag = tagOf(received);
  if (tag !== tagOf(expected)) return undefined;
  if (tag === '[object Date]')
    return (
      (goByTag(received, expected, rules) && timeOf(received) === timeOf(expected)) || undefined
    );

  const known = verdict.known(received, expected, rules);
  if (known !== undefined) return known;
  const isRecord = tag === '[object Object]' && goByTag(received, expected, rules);
  const keys = isRecord ? sharedKeys(received, expected, rules) : undefined;
  const size = keys?.length ?? (tag === '[object Array]' ? sharedLength(received, expected) : -1);
  if (size === -1 || ancestors.structureWith(received, expected) !== undefined) return undefined;

  const start = verdict.startPair();
  verdict.spend(size);
  let inner = rules;
  if (keys === undefined && rules.holes) {
    ancestors.enter(received, expected, rules, 'fence');
    inner = rules.insideArray;
  }
  ancestors.enter(received, expected, inner, 'structure');
  let index = size - 1;
  // Two loops, because one read for both keys and indices would be slow for either.
  if (keys === undefined) {
    while (index >= 0 && takeShortCut(received[index], expected[index], inner, verdict)) index--;
  } else {
    while (index >= 0 && takeShortCut(received[keys[index]], expected[keys[index]], inner, verdict))
      index--;
  }
  return verdict.endPair(received, expected, rules, start, index < 0);
}

function goByTag(received: Fields, expected: Fields, rules: Rules): boolean {
  return isBare(received) && (!rules.classes || haveSameClass(received, expected));
}

/** In the order of the side that Jest passes first. */
function sharedKeys(received: Fields, expected: Fields, rules: Rules): string[] | undefined {
  const keys = namesOf(received);
  const others = namesOf(expected);
  const areShared = areSameKeys(keys, others) || areInAnotherOrder(keys, others);
  if (!areShared || hasSymbols(received) || hasSymbols(expected)) return undefined;
  return rules.expectedFirst ? others : keys;
}

function areInAnotherOrder(keys: string[], others: string[]): boolean {
  return (
    keys.length === others.length &&
    keys.length <= FEW_KEYS &&
    every(keys, (key) => includes(others, key))
  );
}

function sharedLength(received: Fields, expected: Fields): number {
  if (!isArray(received) || !isArray(expected) || received.length !== expected.length) return -1;
  return isDense(received) && isDense(expected) ? received.length : -1;
}
