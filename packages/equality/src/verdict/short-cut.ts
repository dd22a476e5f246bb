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

// The fast path of a verdict, for what nearly all test data is made of: dense arrays of equal
// length, plain objects with the same keys, and dates. It adds no rule of its own. It hands any
// other pair to the rulebook, which comes back here for the parts. Using the rulebook for every
// pair took 50% longer.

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
  // There is a branch for each type, because V8 compares values of unknown type more slowly.
  if (typeof received === 'string') {
    if (typeof expected === 'string') return received === expected;
  } else if (typeof received === 'number') {
    if (typeof expected === 'number') return isSame(received, expected);
  } else if (typeof received === 'object' && received !== null) {
    // Any object can be read as `Fields`.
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

/** Compares two objects on the fast path. Returns undefined if the rulebook has to decide. */
function throughObjects(
  received: Fields,
  expected: Fields,
  rules: Rules,
  verdict: Verdict,
): boolean | undefined {
  const { ancestors } = verdict;
  // Cycles and great depth are left to the rulebook.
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
  // There are two loops because a property read that sees both keys and indices is slow for both.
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

/**
 * Returns the keys in the order of the side that Jest passes first, or undefined unless both surely
 * have the same keys.
 */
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
