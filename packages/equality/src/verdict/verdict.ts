import { createJestApi, type FullJestApi } from '../jest-api.ts';
import { type Reading, Readings } from '../readings.ts';
import type { Fields } from '../recognise.ts';
import { examine } from '../rulebooks.ts';
import type { Rules } from '../rules.ts';
import { bounds } from '../runtime/bounds.ts';
import type { Step } from '../steps.ts';
import { secondLook } from '../strict/second-look.ts';
import { type JestApi, type Mismatch, type Search, sidesOf, type Walk } from '../walk.ts';
import { compareDeep } from './deep.ts';
import { differAtSight, isSameLeaf } from './glance.ts';
import { answer, pairAll } from './pairing.ts';
import { Progress } from './progress.ts';
import { isLarge, SearchOrder } from './search-order.ts';
import { takeShortCut } from './short-cut.ts';

/**
 * The walk recurses, which is fastest, down to this depth. Deeper than that, it uses a stack of its
 * own.
 */
const DEEP = 150;

export const jestApi: FullJestApi = createJestApi(() => new Verdict());

/** The walk that answers yes or no. It stops at the first disagreement. */
export class Verdict extends Progress implements Walk {
  protected readonly readings: Readings;

  /** The items that it reads from iterators are kept in `readings`. */
  constructor(readings: Readings = new Readings()) {
    super();
    this.readings = readings;
  }

  get jestApi(): JestApi {
    return jestApi;
  }

  get maxDepth(): number {
    return bounds.maxDepth;
  }

  part(received: unknown, expected: unknown, rules: Rules): boolean {
    this.spend(1);
    // The fast path would read values that strict mode must not touch while `secondLook.isQuiet` is
    // set.
    if (rules.arePlain && !secondLook.isQuiet) return takeShortCut(received, expected, rules, this);
    return isSameLeaf(received, expected, rules) || this.byRulebook(received, expected, rules);
  }

  byRulebook(received: unknown, expected: unknown, rules: Rules): boolean {
    if (this.ancestors.depth > DEEP) return compareDeep(received, expected, rules, this);
    const known = this.known(received, expected, rules);
    if (known !== undefined) return known;
    const start = this.startPair();
    const isEqual = this.examine(received, expected, rules, this);
    return this.endPair(received, expected, rules, start, isEqual);
  }

  /**
   * Runs the rulebook. `compareDeep` calls this too, so a subclass can intercept every pair here.
   */
  examine(received: unknown, expected: unknown, rules: Rules, walk: Walk): boolean {
    return examine(received, expected, rules, walk);
  }

  /**
   * Compares from the last key to the first, as Jest does. A getter or a matcher with state can see
   * the order.
   */
  fields(received: Fields, expected: Fields, keys: readonly PropertyKey[], rules: Rules): boolean {
    for (let index = keys.length - 1; index >= 0; index--) {
      if (!this.part(received[keys[index]], expected[keys[index]], rules)) return false;
    }
    return true;
  }

  items(
    received: ArrayLike<unknown>,
    expected: ArrayLike<unknown>,
    rules: Rules,
    isPadded = false,
  ): boolean {
    if (received.length !== expected.length && !isPadded)
      return this.mismatch('size', received, expected, rules);
    const longer = received.length > expected.length ? received : expected;
    for (let index = longer.length - 1; index >= 0; index--) {
      if (!this.part(received[index], expected[index], rules)) return false;
    }
    return true;
  }

  open(received: Fields, expected: Fields, rules: Rules): Reading | undefined {
    return this.readings.start(received, expected, rules);
  }

  sequence(reading: Reading, rules: Rules): boolean {
    for (let index = 0; reading.has(index); index++) {
      if (!this.part(reading.received[index], reading.expected[index], rules)) return false;
    }
    return reading.isEven;
  }

  search(search: Search, rules: Rules): boolean {
    if (search.isPairing)
      return answer(pairAll(search), (needle, candidate) =>
        this.fits(needle, candidate, search, rules),
      );
    const { needles } = search;
    const order = isLarge(search) ? new SearchOrder(search) : undefined;
    for (let index = 0; index < needles.length; index++) {
      const needle = needles[index];
      if (!search.holds?.(needle) && !this.finds(needle, search, order, rules)) return false;
    }
    return true;
  }

  mismatch(
    _kind: Mismatch,
    _received: unknown,
    _expected: unknown,
    _rules: Rules,
    _step?: Step,
  ): boolean {
    return false;
  }

  /**
   * True when a candidate matches `needle`. It inlines `candidatesFor`, as that generator doubled
   * the time of a small search.
   */
  private finds(
    needle: unknown,
    search: Search,
    order: SearchOrder | undefined,
    rules: Rules,
  ): boolean {
    const twin = search.twinOf?.(needle);
    if (twin !== undefined && this.fits(needle, twin, search, rules)) return true;
    const { candidates } = search;
    if (order === undefined) {
      for (let index = 0; index < candidates.length; index++)
        if (this.fits(needle, candidates[index], search, rules)) return true;
      return false;
    }
    for (const group of order.groupsFor(needle)) {
      for (const index of group) {
        const sides = sidesOf(search, needle, candidates[index]);
        if (group.length > 1 && differAtSight(...sides, rules)) continue;
        if (this.part(sides[0], sides[1], rules)) return true;
      }
    }
    return false;
  }

  private fits(needle: unknown, candidate: unknown, search: Search, rules: Rules): boolean {
    return search.needleSide === 'received'
      ? this.part(needle, candidate, rules)
      : this.part(candidate, needle, rules);
  }
}
