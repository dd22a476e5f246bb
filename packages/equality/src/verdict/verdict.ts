import { bounds } from '../bounds.ts';
import { OwnMap } from '../intrinsics.ts';
import { examine } from '../kinds/examine.ts';
import { isSameLeaf } from '../kinds/leaves.ts';
import { Reading } from '../reading.ts';
import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { Trail } from '../trail.ts';
import type { Mismatch, Search, Step, Walk } from '../walk.ts';
import { Candidates } from './candidates.ts';
import { compareDeep } from './deep.ts';
import { Memo } from './memo.ts';
import { answer, pairAll } from './pairing.ts';
import { sprint } from './sprint.ts';

/** Recursion is fastest. Below this depth, the walk moves to a stack of its own. */
const DEEP = 150;

/** A pair that took this many comparisons is remembered. */
const COSTLY = 500;

/** The iterables that a walk has read, by `a` and then by `b`. */
export type Readings = Map<unknown, Map<unknown, Reading>>;

/** The walk that answers yes or no. It stops at the first disagreement. */
export class Verdict implements Walk {
  readonly trail: Trail = new Trail();
  readings: Readings | undefined = undefined;
  /** Comparisons so far, where a remembered pair counts as one. */
  cost = 0;
  /** All comparisons so far. */
  work = 0;
  memo: Memo | undefined = undefined;
  /** An unequal pair that took this many comparisons is remembered. */
  get costlyMiss(): number {
    return COSTLY;
  }

  /** How deep the walk may go. */
  get maxDepth(): number {
    return bounds.maxDepth;
  }

  part(a: unknown, b: unknown, rules: Rules): boolean {
    this.spend(1);
    if (rules.arePlain) return sprint(a, b, rules, this);
    return isSameLeaf(a, b, rules) || this.consult(a, b, rules);
  }

  get mark(): number {
    return this.memo === undefined ? 0 : this.memo.mark;
  }

  spend(comparisons: number): void {
    this.cost += comparisons;
    this.work += comparisons;
  }

  /** The short cut leaves a long trail to the rulebook, which notices circles and great depth. */
  maySprint(_a: Fields, _b: Fields, _rules: Rules): boolean {
    return this.trail.isShort;
  }

  /** Compares a pair by the rulebook. */
  consult(a: unknown, b: unknown, rules: Rules): boolean {
    const { trail, cost } = this;
    if (trail.depth > DEEP) return compareDeep(a, b, rules, this);
    const known = this.recall(a, b, rules);
    if (known !== undefined) return known;

    const { top, assumptions } = trail;
    const { mark } = this;
    const equal = this.examine(a, b, rules, this);
    trail.backTo(top);
    return this.conclude(a, b, rules, equal, cost, mark, assumptions);
  }

  /** From the last to the first, as Jest goes: a getter or a matcher with state can tell. */
  fields(a: Fields, b: Fields, keys: readonly PropertyKey[], rules: Rules): boolean {
    for (let index = keys.length - 1; index >= 0; index--) {
      if (!this.part(a[keys[index]], b[keys[index]], rules)) return false;
    }
    return true;
  }

  items(a: ArrayLike<unknown>, b: ArrayLike<unknown>, rules: Rules, isPadded = false): boolean {
    if (a.length !== b.length && !isPadded) return this.mismatch('size', a, b, rules);
    for (let index = (a.length > b.length ? a : b).length - 1; index >= 0; index--) {
      if (!this.part(a[index], b[index], rules)) return false;
    }
    return true;
  }

  open(a: Fields, b: Fields): Reading | undefined {
    const reading = Reading.open(a, b);
    if (reading === undefined) return undefined;
    this.readings ??= new OwnMap();
    this.readings.set(a, (this.readings.get(a) ?? new OwnMap()).set(b, reading));
    return reading;
  }

  sequence(reading: Reading, rules: Rules): boolean {
    for (let index = 0; reading.has(index); index++) {
      if (!this.part(reading.a[index], reading.b[index], rules)) return false;
    }
    return reading.isEven;
  }

  search(search: Search, rules: Rules): boolean {
    if (search.isPairing) return answer(pairAll(search), (a, b) => this.part(a, b, rules));
    const candidates = new Candidates(search);
    for (const needle of search.needles) {
      if (!candidates.surelyHold(needle) && !this.#finds(needle, search, candidates, rules))
        return false;
    }
    return true;
  }

  /** Goes through what `inOrderFor` yields. The generator took twice as long as a small search. */
  #finds(needle: unknown, search: Search, order: Candidates, rules: Rules): boolean {
    const twin = search.twinOf?.(needle);
    if (twin !== undefined && this.part(needle, twin, rules)) return true;
    for (const group of order.groupsFor(needle)) {
      for (const index of group) {
        const candidate = search.candidates[index];
        if (group.length > 1 && order.isHopeless(needle, candidate, rules)) continue;
        if (this.part(needle, candidate, rules)) return true;
      }
    }
    return false;
  }

  mismatch(_mismatch: Mismatch, _a: unknown, _b: unknown, _rules: Rules, _step?: Step): boolean {
    return false;
  }

  /** The one way into the rulebook, for this walk and for its deep form. */
  examine(a: unknown, b: unknown, rules: Rules, walk: Walk): boolean {
    return examine(a, b, rules, walk);
  }

  recall(a: unknown, b: unknown, rules: Rules): boolean | undefined {
    if (this.trail.isCircling(a, b, rules)) {
      this.trail.assumptions++;
      return true;
    }
    return this.memo?.recall(a, b, rules);
  }

  /** Ends the comparison of a pair. The last three arguments are the counts at its start. */
  conclude(
    a: unknown,
    b: unknown,
    rules: Rules,
    equal: boolean,
    cost: number,
    mark: number,
    assumptions: number,
  ): boolean {
    if (!equal && this.trail.assumptions !== assumptions) this.memo?.retract(mark);
    if (this.cost - cost < (equal ? COSTLY : this.costlyMiss)) return equal;
    this.memo ??= new Memo();
    this.memo.remember(a, b, rules, equal);
    if (equal) this.cost = cost;
    return equal;
  }
}
