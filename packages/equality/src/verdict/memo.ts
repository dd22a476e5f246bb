import { OwnMap, push } from '../intrinsics.ts';
import type { Rules } from '../rules.ts';

interface Known {
  readonly rules: Rules;
  readonly equal: boolean;
}

/**
 * The verdicts of pairs that were costly to compare. Without them, values that share their parts
 * take exponential time. Cheap pairs are not kept, so ordinary data pays nothing.
 */
export class Memo {
  readonly #known = new OwnMap<unknown, Map<unknown, Known>>();
  /** The pairs found equal, oldest first. */
  readonly #equal: [a: unknown, b: unknown][] = [];

  get mark(): number {
    return this.#equal.length;
  }

  recall(a: unknown, b: unknown, rules: Rules): boolean | undefined {
    const known = this.#known.get(a)?.get(b);
    return known?.rules.agreeWith(rules) ? known.equal : undefined;
  }

  remember(a: unknown, b: unknown, rules: Rules, equal: boolean): void {
    const partners = this.#known.get(a) ?? new OwnMap<unknown, Known>();
    this.#known.set(a, partners.set(b, { rules, equal }));
    if (equal) push(this.#equal, [a, b]);
  }

  /** Drops the pairs found equal since `mark`, when they may rest on a cycle that did not hold. */
  retract(mark: number): void {
    for (const [a, b] of this.#equal.splice(mark)) this.#known.get(a)?.delete(b);
  }
}
