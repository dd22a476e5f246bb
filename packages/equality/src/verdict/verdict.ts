import { examine } from '../kinds/examine.ts';
import { Reading } from '../reading.ts';
import { type Fields, isPrimitive, isSame } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { Trail } from '../trail.ts';
import type { Mismatch, Search, Step, Walk } from '../walk.ts';
import { Candidates } from './candidates.ts';
import { compareDeep } from './deep.ts';
import { Memo } from './memo.ts';
import { answer, pairAll } from './pairing.ts';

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
  memo: Memo | undefined = undefined;

  part(a: unknown, b: unknown, rules: Rules): boolean {
    this.cost++;
    if (isPrimitive(a) && isSame(a, b) && rules.testers.length === 0) return true;
    const { trail, cost } = this;
    if (trail.depth > DEEP) return compareDeep(a, b, rules, this);
    const known = this.recall(a, b, rules);
    if (known !== undefined) return known;

    const { top, assumptions } = trail;
    const mark = this.memo === undefined ? 0 : this.memo.mark;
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
    this.readings ??= new Map();
    this.readings.set(a, (this.readings.get(a) ?? new Map()).set(b, reading));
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
    return search.needles.every((needle) => this.finds(needle, candidates, rules));
  }

  finds(needle: unknown, candidates: Candidates, rules: Rules): boolean {
    if (candidates.surelyHold(needle)) return true;
    for (const candidate of candidates.inOrderFor(needle)) {
      if (this.part(needle, candidate, rules)) return true;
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
    if (this.cost - cost < COSTLY) return equal;
    this.memo ??= new Memo();
    this.memo.remember(a, b, rules, equal);
    if (equal) this.cost = cost;
    return equal;
  }
}
