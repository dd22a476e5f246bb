import { type Ancestor, Ancestors } from '../ancestors.ts';
import type { Rules } from '../rules.ts';
import { VerdictCache } from './cache.ts';

/** A pair that took this many comparisons is cached. */
const COSTLY = 500;

/** How a verdict stood when it came to a pair. */
export interface Start {
  readonly nearest: Ancestor | undefined;
  readonly assumptions: number;
  readonly cost: number;
  readonly equalCount: number;
}

/** Where a verdict is, what it has spent, and what it need not compare again. */
export class Progress {
  readonly ancestors: Ancestors = new Ancestors();
  /** All comparisons so far. */
  work = 0;
  /** The same, but a cached pair counts as one. */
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

  /** The verdict on a pair, if it is cached, or if the pair is one of its own ancestors. */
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

  /** Leaves a pair, and gives its verdict back. */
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
