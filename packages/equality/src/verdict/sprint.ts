import { every, includes } from '../intrinsics.ts';
import { areSameKeys } from '../kinds/keys.ts';
import { isBare } from '../kinds/leaves.ts';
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
import type { Verdict } from './verdict.ts';

// The verdict's short cut through what nearly all test data is made of: dense arrays of one length,
// records with the same keys, and dates. It has no rule of its own. At the first doubt it hands the
// pair to the rulebook, which comes back here for the parts. Asking every kind in turn, for every
// pair, took half as long again.

/** Up to this many keys are searched for one by one when their order differs. */
const FEW_KEYS = 24;

/** Compares two values under rules that `arePlain`. */
export function sprint(a: unknown, b: unknown, rules: Rules, verdict: Verdict): boolean {
  // One branch for each type, so that the compiler has no comparison of unknown values to make.
  if (typeof a === 'string') {
    if (typeof b === 'string') return a === b;
  } else if (typeof a === 'number') {
    if (typeof b === 'number') return isSame(a, b);
  } else if (typeof a === 'object' && a !== null) {
    // Any object has keys to read.
    if (typeof b === 'object' && b !== null)
      return sprintObjects(a as Fields, b as Fields, rules, verdict);
  } else if (a === b && typeof a !== 'function') {
    return true;
  }
  return verdict.consult(a, b, rules);
}

function sprintObjects(a: Fields, b: Fields, rules: Rules, verdict: Verdict): boolean {
  const { trail } = verdict;
  const tag = tagOf(a);
  if (a === b || !verdict.maySprint(a, b, rules) || tag !== tagOf(b))
    return verdict.consult(a, b, rules);
  if (a.asymmetricMatch !== undefined || b.asymmetricMatch !== undefined)
    return verdict.consult(a, b, rules);
  if (tag === '[object Date]' && goByTag(a, b, rules) && timeOf(a) === timeOf(b)) return true;

  const known = verdict.memo?.recall(a, b, rules);
  if (known !== undefined) return known;
  const keys = tag === '[object Object]' && goByTag(a, b, rules) ? sharedKeys(a, b) : undefined;
  const size = keys?.length ?? (tag === '[object Array]' ? sharedLength(a, b) : -1);
  if (size === -1 || trail.structureWith(a, b) !== undefined) return verdict.consult(a, b, rules);

  const { top, assumptions } = trail;
  const { cost, mark } = verdict;
  verdict.spend(size);
  let inner = rules;
  if (keys === undefined && rules.holes) {
    trail.enter(a, b, rules, 'fence');
    inner = rules.insideArray;
  }
  trail.enter(a, b, inner, 'structure');
  let index = size - 1;
  // Two loops, because one read for both keys and indices would be slow for either.
  if (keys === undefined) while (index >= 0 && sprint(a[index], b[index], inner, verdict)) index--;
  else while (index >= 0 && sprint(a[keys[index]], b[keys[index]], inner, verdict)) index--;
  trail.backTo(top);
  return verdict.conclude(a, b, rules, index < 0, cost, mark, assumptions);
}

function goByTag(a: Fields, b: Fields, rules: Rules): boolean {
  return isBare(a) && (!rules.classes || haveSameClass(a, b));
}

function sharedKeys(a: Fields, b: Fields): string[] | undefined {
  const keys = namesOf(a);
  const others = namesOf(b);
  const areShared =
    areSameKeys(keys, others) ||
    (keys.length === others.length &&
      keys.length <= FEW_KEYS &&
      every(keys, (key) => includes(others, key)));
  return areShared && !hasSymbols(a) && !hasSymbols(b) ? keys : undefined;
}

function sharedLength(a: Fields, b: Fields): number {
  return isArray(a) && isArray(b) && a.length === b.length && isDense(a) && isDense(b)
    ? a.length
    : -1;
}
