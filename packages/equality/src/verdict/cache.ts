import type { Rules } from '../rules.ts';
import { OwnMap, push } from '../runtime/intrinsics.ts';

interface Known {
  readonly rules: Rules;
  readonly isEqual: boolean;
}

/**
 * The verdicts of pairs that were costly to compare. Without them, values that share their parts
 * take exponential time. Cheap pairs are not kept, so ordinary data pays nothing.
 */
export class VerdictCache {
  readonly #known = new OwnMap<unknown, Map<unknown, Known>>();
  /** The pairs found equal, oldest first. */
  readonly #equalPairs: [received: unknown, expected: unknown][] = [];

  get equalCount(): number {
    return this.#equalPairs.length;
  }

  get(received: unknown, expected: unknown, rules: Rules): boolean | undefined {
    const known = this.#known.get(received)?.get(expected);
    return known?.rules.agreeWith(rules) ? known.isEqual : undefined;
  }

  set(received: unknown, expected: unknown, rules: Rules, isEqual: boolean): void {
    const partners = this.#known.get(received) ?? new OwnMap<unknown, Known>();
    this.#known.set(received, partners.set(expected, { rules, isEqual }));
    if (isEqual) push(this.#equalPairs, [received, expected]);
  }

  /**
   * Forgets all but the first `count` equal pairs, as the later ones may have assumed a cycle that
   * proved unequal.
   */
  retract(count: number): void {
    for (const [received, expected] of this.#equalPairs.splice(count))
      this.#known.get(received)?.delete(expected);
  }
}
