import type { Ancestor, Ancestors } from '../ancestors.ts';
import { isIndex } from '../kinds/containing.ts';
import type { Reading } from '../readings.ts';
import { type Fields, isArray, isView } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { Position, type Step } from '../steps.ts';
import { byRule } from '../strict/by-rule.ts';
import type { StrictRule } from '../strict/rule.ts';
import { getterState, hasGetter } from '../strict/rules/getter-state.ts';
import { differAtSight } from '../verdict/glance.ts';
import type { JestApi, Mismatch, Search, Walk } from '../walk.ts';
import type { Finding, Place } from './difference.ts';
import { editsBetween } from './edits.ts';
import type { Inquiry } from './inquiry.ts';
import { explainSearch } from './searches.ts';

/** A pair that is known to differ, and has yet to be inspected. */
export interface Lead {
  readonly place: Place;
  readonly rules: Rules;
  readonly parent: Ancestor | undefined;
  readonly rule?: StrictRule;
}

/** At most this many items are read from an iterable to show what differs, as it may be endless. */
const MAX_DRAWN = 100_000;

/**
 * Runs the rulebook on one pair of values and collects every disagreement, where a verdict stops at
 * the first. A part that differs is collected as a `Lead`, for the finder to inspect next.
 */
export class Inspection implements Walk {
  readonly ancestors: Ancestors;
  readonly jestApi: JestApi;
  readonly results: (Finding | Lead)[] = [];
  rule: StrictRule | undefined;
  readonly #place: Place;
  readonly #inquiry: Inquiry;

  constructor({ place, rule }: Finding | Lead, inquiry: Inquiry) {
    this.ancestors = inquiry.verdict.ancestors;
    this.jestApi = inquiry.verdict.jestApi;
    this.rule = rule;
    this.#place = place;
    this.#inquiry = inquiry;
  }

  part(received: unknown, expected: unknown, rules: Rules, step?: Step): boolean {
    return (
      this.#inquiry.isSettled(received, expected, rules) ||
      this.follow(received, expected, rules, step)
    );
  }

  fields(received: Fields, expected: Fields, keys: readonly PropertyKey[], rules: Rules): boolean {
    return keys.every((key) => {
      try {
        return this.part(received[key], expected[key], rules, key);
      } catch (thrown) {
        return this.unreadable(thrown, key);
      }
    });
  }

  items(
    received: ArrayLike<unknown>,
    expected: ArrayLike<unknown>,
    rules: Rules,
    isPadded = false,
  ): boolean {
    return this.#lists(received, expected, rules, (index) => index, isPadded);
  }

  open(received: Fields, expected: Fields, rules: Rules): Reading | undefined {
    return this.#inquiry.verdict.open(received, expected, rules);
  }

  sequence(reading: Reading, rules: Rules): boolean {
    for (let drawn = 0; !reading.isDone && drawn < MAX_DRAWN; drawn++) reading.draw();
    if (!reading.isDone) this.#inquiry.isComplete = false;
    return this.#lists(reading.received, reading.expected, rules, (index) => new Position(index));
  }

  search(search: Search, rules: Rules): boolean {
    return explainSearch(search, rules, this, this.#inquiry);
  }

  mismatch(
    kind: Mismatch,
    received: unknown,
    expected: unknown,
    rules: Rules,
    step?: Step,
  ): boolean {
    const isHere = step === undefined && kind !== 'missing' && kind !== 'unexpected';
    return this.#add({
      kind,
      place: isHere ? this.#place : this.#placeOf(received, expected, rules, step),
    });
  }

  /** Records a pair that is known to differ, as a `Lead`. */
  follow(
    received: unknown,
    expected: unknown,
    rules: Rules,
    step: Step | undefined,
    picked?: Place['picked'],
  ): boolean {
    const place = this.#placeOf(received, expected, rules, step, picked);
    const add = (): boolean => this.#add({ place, rules, parent: this.ancestors.nearest });
    // A pattern may name a getter too. A difference behind it then belongs to the rule
    // `getterState`.
    const isGetter = rules.strict !== undefined && hasGetter(this.#place.received, step);
    return isGetter ? byRule(getterState, this, add) : add();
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
    received: ArrayLike<unknown>,
    expected: ArrayLike<unknown>,
    rules: Rules,
    stepTo: (index: number) => Step,
    isPadded = false,
  ): boolean {
    const inquiry = this.#inquiry;
    const edits = editsBetween(
      {
        receivedLength: received.length,
        expectedLength: expected.length,
        same: (at, from) =>
          (at === from || !differAtSight(received[at], expected[from], rules)) &&
          inquiry.isSettled(received[at], expected[from], rules),
        distance: (at, from) => inquiry.distance(received[at], expected[from], rules),
      },
      inquiry.limit + 1,
    );
    const isPadding = (index: number): boolean =>
      isPadded &&
      index >= Math.min(received.length, expected.length) &&
      inquiry.verdict.agree(received[index], expected[index], rules);
    return edits.every(({ received: at, expected: from, isMove }) => {
      if ((at === undefined || from === undefined) && isPadding(at ?? from ?? 0)) return true;
      if (at === undefined)
        return (
          from === undefined ||
          this.mismatch('missing', undefined, expected[from], rules, stepTo(from))
        );
      if (from === undefined)
        return this.mismatch('unexpected', received[at], undefined, rules, stepTo(at));
      if (!isMove) return this.follow(received[at], expected[from], rules, stepTo(at));
      const place = this.#placeOf(received[at], expected[from], rules, stepTo(at));
      return this.#add({ kind: 'moved', from, place });
    });
  }

  #placeOf(
    received: unknown,
    expected: unknown,
    rules: Rules,
    step: Step | undefined,
    picked?: Place['picked'],
  ): Place {
    return { parent: this.#place, step: this.#spell(step), expected, received, rules, picked };
  }

  /**
   * Turns a key such as `'0'` into a number if it indexes an array, as paths give indices as
   * numbers.
   */
  #spell(step: Step | undefined): Step | undefined {
    const { received } = this.#place;
    const isList = typeof step === 'string' && (isArray(received) || isView(received));
    return isList && isIndex(step) ? Number(step) : step;
  }

  #add(result: Finding | Lead): boolean {
    const hasRoom = this.results.length < this.#inquiry.limit;
    if (hasRoom) this.results.push(this.rule ? { ...result, rule: this.rule } : result);
    else this.#inquiry.isComplete = false;
    return hasRoom;
  }
}
