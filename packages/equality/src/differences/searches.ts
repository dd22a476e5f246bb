import { Entry } from '../kinds/collections.ts';
import { isMatcher } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { MapKey, Position, type Step } from '../steps.ts';
import { isOffLimits } from '../strict/inert.ts';
import { differAtSight } from '../verdict/glance.ts';
import { type Search, sidesOf, type Walk } from '../walk.ts';
import type { Place } from './difference.ts';
import type { Inquiry } from './inquiry.ts';
import { leftoversOf } from './leftovers.ts';

/** A walk that can also be told of a pair that is known to differ. */
interface Listener extends Walk {
  follow(
    received: unknown,
    expected: unknown,
    rules: Rules,
    step: Step,
    picked: Place['picked'],
  ): boolean;
}

/**
 * Tells `walk` why a search failed, by comparing each needle that was not found with its nearest
 * candidate.
 */
export function explainSearch(
  search: Search,
  rules: Rules,
  walk: Listener,
  inquiry: Inquiry,
): boolean {
  if (search.haystack === 'map') return explainEntries(search, rules, walk, inquiry);
  const { needles, candidates } = search;
  inquiry.verdict.spend(needles.length);
  const left = leftoversOf(search, (needle, candidate) => {
    const [received, expected] = sidesOf(search, needle, candidate);
    return (
      !differAtSight(received, expected, rules) && inquiry.verdict.agree(received, expected, rules)
    );
  });
  if (!left.isComplete) inquiry.isComplete = false;
  const isSet = search.haystack === 'set';
  const mindsSurplus = isSet || search.isPairing;
  const stepTo = (index: number): Step => (isSet ? new Position(index) : index);
  const free = left.candidates;

  for (const [done, index] of left.needles.entries()) {
    const needle = needles[index];
    // With too few candidates to go round, a needle may only take a candidate of its own type.
    const takesAny = mindsSurplus && left.needles.length - done <= free.length;
    const alike = takesAny ? free : free.filter((at) => couldBe(needle, candidates[at]));
    const nearest = inquiry.nearest(
      needle,
      alike.map((at) => candidates[at]),
      search,
      rules,
    );
    const partner = alike[nearest.index];
    if (partner === undefined) {
      if (!tellAlone('needle', needle, isSet ? stepTo(index) : undefined, search, rules, walk))
        return false;
      continue;
    }
    free.splice(free.indexOf(partner), 1);
    // The step is a position in the received Set, or an index in the array that was searched.
    const step = stepTo(isSet && search.needleSide === 'received' ? index : partner);
    const picked = nearest.near.length > 1 ? 'tied' : nearest.near.length > 0 ? 'nearest' : 'far';
    if (!walk.follow(...sidesOf(search, needle, candidates[partner]), rules, step, picked))
      return false;
  }
  if (!mindsSurplus || !left.isComplete) return true;
  return free.every((at) =>
    tellAlone('candidate', candidates[at], stepTo(at), search, rules, walk),
  );
}

/** Pairs the entries of two Maps by key, and compares their values. */
function explainEntries(search: Search, rules: Rules, walk: Walk, inquiry: Inquiry): boolean {
  const { needles, candidates } = search;
  const agree = (needle: unknown, candidate: unknown): boolean =>
    inquiry.verdict.agree(...sidesOf(search, needle, candidate), rules);
  const left = leftoversOf(search, agree);
  if (!left.isComplete) inquiry.isComplete = false;
  const free = left.candidates.map((at) => candidates[at]).filter(Entry.is);

  for (const { key, value, twin } of left.needles.map((at) => needles[at]).filter(Entry.is)) {
    const at = free.findIndex((entry) => agree(key, entry.key));
    const partner = at === -1 ? twin : free.splice(at, 1)[0];
    const step = new MapKey(key);
    const goOn = partner
      ? walk.part(...sidesOf(search, value, partner.value), rules, step)
      : tellAlone('needle', value, step, search, rules, walk);
    if (!goOn) return false;
  }
  if (!left.isComplete) return true;
  return free.every(({ key, value }) =>
    tellAlone('candidate', value, new MapKey(key), search, rules, walk),
  );
}

/** Reports a needle or a candidate that has no partner, as missing or as unexpected. */
function tellAlone(
  role: 'needle' | 'candidate',
  value: unknown,
  step: Step | undefined,
  search: Search,
  rules: Rules,
  walk: Walk,
): boolean {
  const isReceived = (role === 'needle') === (search.needleSide === 'received');
  return isReceived
    ? walk.mismatch('unexpected', value, undefined, rules, step)
    : walk.mismatch('missing', undefined, value, rules, step);
}

/** False when the two differ in type, as a number is no near miss for an object. */
function couldBe(needle: unknown, candidate: unknown): boolean {
  return typeof needle === typeof candidate || isOffLimits(needle) || isMatcher(needle);
}
