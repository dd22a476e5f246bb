import { examine } from '../kinds/examine.ts';
import { nameOfMatcher, openForeignMatcher } from '../kinds/foreign-matchers.ts';
import { isSimple } from '../kinds/lax-matchers.ts';
import { isMatcher } from '../recognise.ts';
import { CONTAINING, type Rules } from '../rules.ts';
import { answer, Pairing } from '../verdict/pairing.ts';
import type { Readings } from '../verdict/verdict.ts';
import type { Walk } from '../walk.ts';
import { Differ } from './differ.ts';
import type { Finding, Findings, Place } from './difference.ts';
import { Probe } from './probe.ts';

const OPENED = /^(?:ObjectContaining|ArrayContaining|ArrayOf)$/;

/** A probe that says no wherever it would have to call the user's code, or has used up its budget. */
class QuietProbe extends Probe {
  /** How often a no may have been wrong. */
  doubts = 0;
  readonly #budget: number;

  constructor(earlier: Readings | undefined, budget: number) {
    super(earlier);
    this.#budget = budget;
  }

  get isSpent(): boolean {
    return this.work > this.#budget;
  }

  override spend(comparisons: number): void {
    super.spend(comparisons);
    // `agree` takes any error for a no.
    if (this.isSpent) throw new RangeError('The budget is used up.');
  }

  override examine(a: unknown, b: unknown, rules: Rules, walk: Walk): boolean {
    const [expected, received] = rules.swapped ? [a, b] : [b, a];
    const name = isMatcher(expected) ? (nameOfMatcher(expected) ?? '') : undefined;
    if (name !== undefined && OPENED.test(name)) {
      walk.trail.enter(a, b, rules, 'fence');
      const answer = openForeignMatcher(expected, received, CONTAINING, walk);
      return answer ?? walk.mismatch('matcher', a, b, rules);
    }
    const isUsers =
      name === undefined ? rules.specs && typeof expected === 'function' : !isSimple(expected);
    const mayBeWrong = isUsers || isMatcher(received) || rules.rulebook !== undefined;
    if (mayBeWrong || rules.testers.length > 0) this.doubts++;
    if (mayBeWrong) return walk.mismatch('matcher', a, b, rules);
    return examine(a, b, rules.testers.length > 0 ? rules.with({ testers: [] }) : rules, walk);
  }
}

/**
 * Compares again, to check a guess at the cause of a failure. It calls no matcher, tester or
 * predicate of the user's, and all its comparisons share one budget. In doubt, the guess is wrong.
 */
export class Recheck {
  readonly #probe: QuietProbe;

  constructor(earlier: Readings | undefined, budget: number) {
    this.#probe = new QuietProbe(earlier, budget);
  }

  get isSpent(): boolean {
    return this.#probe.isSpent || this.#probe.hasGivenUp;
  }

  agree(received: unknown, expected: unknown, rules: Rules): boolean {
    const [a, b] = rules.swapped ? [expected, received] : [received, expected];
    return !this.isSpent && this.#probe.agree(a, b, rules) && !this.isSpent;
  }

  /** The differences at a place, if they are certain and there are `most` or fewer. */
  differences(place: Place, rules: Rules, most: number): readonly Finding[] | undefined {
    if (this.agree(place.received, place.expected, rules)) return [];
    if (most < 1 || this.isSpent) return undefined;
    const { doubts } = this.#probe;
    const { found, isComplete }: Findings = new Differ(this.#probe, most + 1).findAt(place, rules);
    const isCertain = isComplete && !this.isSpent && this.#probe.doubts === doubts;
    return isCertain && found.length > 0 && found.length <= most ? found : undefined;
  }

  /**
   * For each received item, the index of an expected item of its own that it equals. It gives up
   * when more than `mostAlone` have none.
   */
  partners(
    received: readonly unknown[],
    expected: readonly unknown[],
    rules: Rules,
    mostAlone: number,
  ): (number | undefined)[] | undefined {
    const pairing = new Pairing({ haystack: 'array', needles: expected, candidates: received });
    let alone = 0;
    for (let index = 0; index < expected.length; index++) {
      const isPlaced = answer(pairing.place(index), (wanted, item) =>
        this.agree(item, wanted, rules),
      );
      if (this.isSpent || (!isPlaced && ++alone > mostAlone)) return undefined;
    }
    return pairing.owners;
  }
}
