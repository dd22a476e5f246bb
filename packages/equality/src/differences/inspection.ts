import { Entry } from '../kinds/collections.ts';
import { isIndex } from '../kinds/containing.ts';
import { differAtSight } from '../kinds/leaves.ts';
import type { Reading } from '../reading.ts';
import { type Fields, isArray, isMatcher, isView } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Trail, Visit } from '../trail.ts';
import { MapKey, type Mismatch, Position, type Search, type Step, type Walk } from '../walk.ts';
import type { DifferenceKind, Finding, Place } from './difference.ts';
import { editsBetween } from './edits.ts';
import { leftoversOf } from './leftovers.ts';
import type { Nearest } from './nearest.ts';
import type { Probe } from './probe.ts';

/** A pair that is known to differ, and waits to be looked into. */
export interface Lead {
  readonly a: unknown;
  readonly b: unknown;
  readonly rules: Rules;
  readonly place: Place;
  /** The top of the trail at which the pair was met. */
  readonly visit: Visit | undefined;
}

/** What an inspection needs from the walk that it is a part of. */
export interface Inquiry {
  readonly probe: Probe;
  readonly limit: number;
  isComplete: boolean;
  /** True when the two agree, or when their differences are reported at another path. */
  isSettled(a: unknown, b: unknown, rules: Rules): boolean;
  distance(a: unknown, b: unknown, rules: Rules): number;
  /** The nearest of `candidates`, which take the `b` side. */
  nearest(a: unknown, candidates: readonly unknown[], rules: Rules): Nearest;
}

/** An endless iterable is read this far, to show what differs. */
const MAX_DRAWN = 100_000;

/** Hears the rulebook out on one pair, and keeps what differs there and which parts differ. */
export class Inspection implements Walk {
  readonly trail: Trail;
  readonly results: (Finding | Lead)[] = [];
  readonly #place: Place;
  readonly #inquiry: Inquiry;

  constructor(place: Place, inquiry: Inquiry) {
    this.trail = inquiry.probe.trail;
    this.#place = place;
    this.#inquiry = inquiry;
  }

  part(a: unknown, b: unknown, rules: Rules, step?: Step): boolean {
    return this.#inquiry.isSettled(a, b, rules) || this.#follow(a, b, rules, step);
  }

  fields(a: Fields, b: Fields, keys: readonly PropertyKey[], rules: Rules): boolean {
    return keys.every((key) => {
      try {
        return this.part(a[key], b[key], rules, key);
      } catch (thrown) {
        return this.unreadable(thrown, key);
      }
    });
  }

  items(a: ArrayLike<unknown>, b: ArrayLike<unknown>, rules: Rules, isPadded = false): boolean {
    return this.#lists(a, b, rules, (index) => index, isPadded);
  }

  open(a: Fields, b: Fields): Reading | undefined {
    return this.#inquiry.probe.open(a, b);
  }

  sequence(reading: Reading, rules: Rules): boolean {
    for (let drawn = 0; !reading.isDone && drawn < MAX_DRAWN; drawn++) reading.draw();
    if (!reading.isDone) this.#inquiry.isComplete = false;
    return this.#lists(reading.a, reading.b, rules, (index) => new Position(index));
  }

  search(search: Search, rules: Rules): boolean {
    const { probe } = this.#inquiry;
    if (search.haystack === 'map') return this.#entries(search, rules);
    probe.spend(search.needles.length);
    const left = leftoversOf(
      search,
      (a, b) => !differAtSight(a, b, rules) && probe.agree(a, b, rules),
    );
    if (!left.isComplete) this.#inquiry.isComplete = false;
    const isSet = search.haystack === 'set';
    const stepTo = (index: number): Step => (isSet ? new Position(index) : index);
    const free = left.candidates;

    for (const index of left.needles) {
      const needle = search.needles[index];
      const alike =
        isSet || search.isPairing
          ? free
          : free.filter((at) => couldBe(needle, search.candidates[at]));
      const nearest = this.#inquiry.nearest(
        needle,
        alike.map((at) => search.candidates[at]),
        rules,
      );
      const partner = alike[nearest.index];
      if (partner === undefined) {
        if (
          !this.mismatch(
            'only-in-a',
            needle,
            undefined,
            rules,
            isSet ? new Position(index) : undefined,
          )
        )
          return false;
        continue;
      }
      free.splice(free.indexOf(partner), 1);
      const step = stepTo(rules.swapped || !isSet ? partner : index);
      const picked = nearest.near.length > 1 ? 'tied' : nearest.near.length > 0 ? 'nearest' : 'far';
      if (!this.#follow(needle, search.candidates[partner], rules, step, picked)) return false;
    }
    return (
      !(isSet || search.isPairing) ||
      !left.isComplete ||
      free.every((at) =>
        this.mismatch('only-in-b', undefined, search.candidates[at], rules, stepTo(at)),
      )
    );
  }

  mismatch(mismatch: Mismatch, a: unknown, b: unknown, rules: Rules, step?: Step): boolean {
    let kind: DifferenceKind;
    if (mismatch === 'only-in-a' || mismatch === 'only-in-b') {
      kind = (mismatch === 'only-in-a') === rules.swapped ? 'missing' : 'unexpected';
    } else {
      kind = mismatch;
    }
    const isHere = step === undefined && kind !== 'missing' && kind !== 'unexpected';
    return this.#add({ kind, place: isHere ? this.#place : this.#placeOf(a, b, rules, step) });
  }

  unreadable(thrown: unknown, step?: Step): boolean {
    const place = {
      parent: this.#place,
      step: this.#spell(step),
      expected: undefined,
      received: thrown,
    };
    return this.#add({ kind: 'unreadable', place });
  }

  #lists(
    a: ArrayLike<unknown>,
    b: ArrayLike<unknown>,
    rules: Rules,
    stepTo: (index: number) => Step,
    isPadded = false,
  ): boolean {
    const inquiry = this.#inquiry;
    const edits = editsBetween(
      {
        aLength: a.length,
        bLength: b.length,
        same: (i, j) =>
          (i === j || !differAtSight(a[i], b[j], rules)) && inquiry.isSettled(a[i], b[j], rules),
        distance: (i, j) => inquiry.distance(a[i], b[j], rules),
      },
      inquiry.limit + 1,
    );
    const isPadding = (index: number): boolean =>
      isPadded &&
      index >= Math.min(a.length, b.length) &&
      inquiry.probe.agree(a[index], b[index], rules);
    return edits.every(({ a: i, b: j, isMove }) => {
      if ((i === undefined || j === undefined) && isPadding(i ?? j ?? 0)) return true;
      if (i === undefined)
        return j === undefined || this.mismatch('only-in-b', undefined, b[j], rules, stepTo(j));
      if (j === undefined) return this.mismatch('only-in-a', a[i], undefined, rules, stepTo(i));
      const [received, from] = rules.swapped ? [j, i] : [i, j];
      if (!isMove) return this.#follow(a[i], b[j], rules, stepTo(received));
      return this.#add({
        kind: 'moved',
        from,
        place: this.#placeOf(a[i], b[j], rules, stepTo(received)),
      });
    });
  }

  /** Pairs the entries of two Maps by key, and follows their values. */
  #entries(search: Search, rules: Rules): boolean {
    const { needles, candidates } = search;
    const { probe } = this.#inquiry;
    const agree = (a: unknown, b: unknown): boolean => probe.agree(a, b, rules);
    const left = leftoversOf(search, agree);
    if (!left.isComplete) this.#inquiry.isComplete = false;
    const free = left.candidates.map((at) => candidates[at]).filter(Entry.is);

    for (const { key, value, twin } of left.needles.map((at) => needles[at]).filter(Entry.is)) {
      const at = free.findIndex((entry) => agree(key, entry.key));
      const partner = at === -1 ? twin : free.splice(at, 1)[0];
      const step = new MapKey(key);
      const goOn = partner
        ? this.part(value, partner.value, rules, step)
        : this.mismatch('only-in-a', value, undefined, rules, step);
      if (!goOn) return false;
    }
    return (
      !left.isComplete ||
      free.every(({ key, value }) =>
        this.mismatch('only-in-b', undefined, value, rules, new MapKey(key)),
      )
    );
  }

  #follow(
    a: unknown,
    b: unknown,
    rules: Rules,
    step: Step | undefined,
    picked?: Place['picked'],
  ): boolean {
    const place = { ...this.#placeOf(a, b, rules, step), picked };
    return this.#add({ a, b, rules, place, visit: this.trail.top });
  }

  #placeOf(a: unknown, b: unknown, rules: Rules, step: Step | undefined): Place {
    const [expected, received] = rules.swapped ? [a, b] : [b, a];
    return { parent: this.#place, step: this.#spell(step), expected, received, rules };
  }

  /** The index of an array is a number in a path, also when it was found among the keys. */
  #spell(step: Step | undefined): Step | undefined {
    const { received } = this.#place;
    const isList = typeof step === 'string' && (isArray(received) || isView(received));
    return isList && isIndex(step) ? Number(step) : step;
  }

  #add(result: Finding | Lead): boolean {
    const hasRoom = this.results.length < this.#inquiry.limit;
    if (hasRoom) this.results.push(result);
    else this.#inquiry.isComplete = false;
    return hasRoom;
  }
}

/** A number is no near miss for a record. */
function couldBe(needle: unknown, candidate: unknown): boolean {
  return typeof needle === typeof candidate || isMatcher(needle);
}
