import type { Search } from '../walk.ts';
import { fingerprint } from './fingerprint.ts';

/** A search among this few is faster than their fingerprints. */
const FEW = 6;

/** How much of a value goes into its fingerprint. A crowded bucket is split by the next budget. */
const BUDGETS = [64, 2048, 65_536];

/**
 * Says in which order to try the candidates of a search: those with the needle's fingerprint
 * first. It is only an order. Matchers and testers can make any two values equal, so a needle that
 * is not found at once is still tried against all.
 */
export class Candidates {
  readonly #search: Search;
  #buckets: Buckets | undefined = undefined;

  constructor(search: Search) {
    this.#search = search;
  }

  surelyHold(needle: unknown): boolean {
    return this.#search.holds?.(needle) ?? false;
  }

  *groupsFor(needle: unknown): Generator<readonly unknown[]> {
    const { needles, candidates, twinOf } = this.#search;
    const twin = twinOf?.(needle);
    if (twin !== undefined) yield [twin];
    if (needles.length > FEW && candidates.length > FEW) {
      const likely = this.likely(needle);
      if (likely.length < candidates.length) yield likely;
    }
    yield candidates;
  }

  /** The candidates that look like `needle`. */
  likely(needle: unknown): readonly unknown[] {
    this.#buckets ??= new Buckets(this.#search.candidates, 0);
    return this.#buckets.like(needle);
  }
}

class Buckets {
  readonly #level: number;
  readonly #buckets = new Map<number, unknown[] | Buckets>();

  constructor(values: readonly unknown[], level: number) {
    this.#level = level;
    for (const value of values) {
      const print = fingerprint(value, BUDGETS[level]);
      const bucket = this.#buckets.get(print);
      if (Array.isArray(bucket)) bucket.push(value);
      else this.#buckets.set(print, [value]);
    }
  }

  like(value: unknown): readonly unknown[] {
    const print = fingerprint(value, BUDGETS[this.#level]);
    let bucket = this.#buckets.get(print) ?? [];
    if (Array.isArray(bucket)) {
      if (bucket.length <= FEW || this.#level === BUDGETS.length - 1) return bucket;
      bucket = new Buckets(bucket, this.#level + 1);
      this.#buckets.set(print, bucket);
    }
    return bucket.like(value);
  }
}
