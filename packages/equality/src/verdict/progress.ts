import { type Ancestor, Ancestors } from '../ancestors.ts';
import type { Rules } from '../rules.ts';
import { VerdictCache } from './cache.ts';

/** A pair that took this many comparisons is cached. */
const COSTLY = 500;

/** The state of a verdict before it compares a pair, which `endPair` needs afterwards. */
export interface Start {
  readonly nearest: Ancestor | undefined;
  readonly assumptions: number;
  readonly cost: number;
  readonly equalCount: number;
}

/** The bookkeeping of a verdict: its ancestors, the work it has done, and its cache of results. */
export class Progress {
  readonly ancestors: Ancestors = new Ancestors();
  /** The number of comparisons so far. */
  work = 0;
  /** Like `work`, except that an equal pair counts as one once it is cached. */
  private cost = 0;
  private cache: VerdictCache | undefined = undefined;

  /** An unequal pair that took this many comparisons is cached. */
  protected get costlyMiss(): number {
    return COSTLY;
  }

  spend(comparisons: number): void {
    this.cost += comparisons;
    this.work += comparisons;
  }

  /**
   * Returns the cached verdict on a pair, true if the pair is its own ancestor, and otherwise
   * undefined.
   */
  known(received: unknown, expected: unknown, rules: Rules): boolean | undefined {
    if (this.ancestors.isCircling(received, expected, rules)) {
      this.ancestors.assumptions++;
      return true;
    }
    return this.cache?.get(received, expected, rules);
  }

  startPair(): Start {
    const { nearest, assumptions } = this.ancestors;
    return { nearest, assumptions, cost: this.cost, equalCount: this.cache?.equalCount ?? 0 };
  }

  /** Leaves a pair, caches its verdict if that was costly, and returns `isEqual`. */
  endPair(
    received: unknown,
    expected: unknown,
    rules: Rules,
    start: Start,
    isEqual: boolean,
  ): boolean {
    this.ancestors.backTo(start.nearest);
    if (!isEqual && this.ancestors.assumptions !== start.assumptions)
      this.cache?.retract(start.equalCount);
    if (this.cost - start.cost < (isEqual ? COSTLY : this.costlyMiss)) return isEqual;
    this.cache ??= new VerdictCache();
    this.cache.set(received, expected, rules, isEqual);
    if (isEqual) this.cost = start.cost;
    return isEqual;
  }
}
