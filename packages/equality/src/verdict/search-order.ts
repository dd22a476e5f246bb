import { isArray } from '../recognise.ts';
import { map, OwnMap, push } from '../runtime/intrinsics.ts';
import type { Search } from '../walk.ts';
import { fingerprint } from './fingerprint.ts';
import { LeafIndex } from './leaf-index.ts';

/** Up to this many values, a plain search is faster than computing fingerprints. */
const FEW = 6;

/** How much of a value goes into its fingerprint. A crowded bucket is split by the next budget. */
const BUDGETS = [1, 64, 2048, 65_536];

export type Lists = Pick<Search, 'needles' | 'candidates' | 'twinOf'>;

/**
 * True when a search is large enough that it pays to order the candidates, and to try
 * `differAtSight` first.
 */
export function isLarge({ needles, candidates }: Lists): boolean {
  return needles.length > FEW && candidates.length > FEW;
}

/**
 * Says in which order to try the candidates of a search: those with the needle's fingerprint
 * first. It is only an order. Matchers and testers can make any two values equal, so a needle that
 * is not found at once is still tried against all.
 */
export class SearchOrder {
  readonly #search: Lists;
  readonly #all: readonly number[];
  #buckets: Buckets | undefined = undefined;
  #leaves: LeafIndex | undefined = undefined;
  #misses = 0;

  constructor(search: Lists) {
    this.#search = search;
    this.#all = map(search.candidates, (_, index) => index);
  }

  /**
   * Yields every candidate, the likely ones first. The likely ones are yielded again among the
   * rest.
   */
  *candidatesFor(needle: unknown): Generator<unknown> {
    const twin = this.#search.twinOf?.(needle);
    if (twin !== undefined) yield twin;
    for (const group of this.groupsFor(needle)) {
      for (const index of group) yield this.#search.candidates[index];
    }
  }

  /**
   * Returns groups of indices to try in turn: the candidates that look like `needle`, and then all
   * of them.
   */
  groupsFor(needle: unknown): (readonly number[])[] {
    const { candidates } = this.#search;
    if (!isLarge(this.#search)) return [this.#all];
    this.#buckets ??= new Buckets(candidates, this.#all, 0);
    let likely = this.#buckets.like(needle);
    // The index is costly, so it is built only after several needles have found no look-alike.
    if (likely.length === 0 && ++this.#misses > FEW) {
      this.#leaves ??= new LeafIndex(candidates);
      likely = this.#leaves.like(needle);
    }
    return likely.length < candidates.length ? [likely, this.#all] : [this.#all];
  }
}

class Buckets {
  readonly #values: readonly unknown[];
  readonly #level: number;
  readonly #buckets = new OwnMap<number, number[] | Buckets>();

  constructor(values: readonly unknown[], indices: readonly number[], level: number) {
    this.#values = values;
    this.#level = level;
    for (const index of indices) {
      const print = fingerprint(values[index], BUDGETS[level]);
      const bucket = this.#buckets.get(print);
      if (isArray(bucket)) push(bucket, index);
      else this.#buckets.set(print, [index]);
    }
  }

  like(value: unknown): readonly number[] {
    const print = fingerprint(value, BUDGETS[this.#level]);
    let bucket = this.#buckets.get(print) ?? [];
    if (isArray(bucket)) {
      if (bucket.length <= FEW || this.#level === BUDGETS.length - 1) return bucket;
      bucket = new Buckets(this.#values, bucket, this.#level + 1);
      this.#buckets.set(print, bucket);
    }
    return bucket.like(value);
  }
}
