import { isSimple, nameOfMatcher, openForeignMatcher } from '../foreign-matchers.ts';
import type { Readings } from '../readings.ts';
import { isMatcher } from '../recognise.ts';
import { examine } from '../rulebooks.ts';
import { CONTAINING, type Rules } from '../rules.ts';
import { answer, Pairing } from '../verdict/pairing.ts';
import { SafeVerdict } from '../verdict/safe-verdict.ts';
import type { Walk } from '../walk.ts';
import type { Finding, Place } from './difference.ts';
import { DifferenceFinder } from './finder.ts';

const OPENED = /^(?:ObjectContaining|ArrayContaining|ArrayOf)$/;

/**
 * A verdict that answers "unequal" wherever it would have to call the user's code, or is out of
 * budget.
 */
class QuietVerdict extends SafeVerdict {
  /** How often it skipped the user's code, and so may have been wrong to answer "unequal". */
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
    // `agree` catches this error and returns false.
    if (this.isSpent) throw new RangeError('The budget is used up.');
  }

  override examine(received: unknown, expected: unknown, rules: Rules, walk: Walk): boolean {
    const name = isMatcher(expected) ? (nameOfMatcher(expected) ?? '') : undefined;
    if (name !== undefined && OPENED.test(name)) {
      walk.ancestors.enter(received, expected, rules, 'fence');
      const answer = openForeignMatcher(expected, received, CONTAINING, walk);
      return answer ?? walk.mismatch('matcher', received, expected, rules);
    }
    const isUsers =
      name === undefined ? rules.specs && typeof expected === 'function' : !isSimple(expected);
    const mayBeWrong = isUsers || isMatcher(received) || rules.isCustom;
    if (mayBeWrong || rules.testers.length > 0) this.doubts++;
    if (mayBeWrong) return walk.mismatch('matcher', received, expected, rules);
    return examine(
      received,
      expected,
      rules.testers.length > 0 ? rules.with({ testers: [] }) : rules,
      walk,
    );
  }
}

/**
 * Compares values again, to check a guess at the cause of a failure. It calls no matcher, tester or
 * predicate of the user's, and all its comparisons share one budget. When it cannot tell, it
 * answers that the values differ, so the guess is dropped.
 */
export class Recheck {
  readonly #verdict: QuietVerdict;

  constructor(earlier: Readings | undefined, budget: number) {
    this.#verdict = new QuietVerdict(earlier, budget);
  }

  get isSpent(): boolean {
    return this.#verdict.isSpent || this.#verdict.hasGivenUp;
  }

  agree(received: unknown, expected: unknown, rules: Rules): boolean {
    return !this.isSpent && this.#verdict.agree(received, expected, rules) && !this.isSpent;
  }

  /**
   * Lists the differences at `place`. Returns undefined if they are uncertain or more than `most`.
   */
  differences(place: Place, rules: Rules, most: number): readonly Finding[] | undefined {
    if (this.agree(place.received, place.expected, rules)) return [];
    if (most < 1 || this.isSpent) return undefined;
    const { doubts } = this.#verdict;
    const finder = new DifferenceFinder(this.#verdict, most + 1);
    const { found, isComplete } = finder.findAt({ ...place, rules }, rules);
    const isCertain = isComplete && !this.isSpent && this.#verdict.doubts === doubts;
    return isCertain && found.length > 0 && found.length <= most ? found : undefined;
  }

  /**
   * Pairs equal items one to one, and returns the index of the expected partner of each received
   * item. Returns undefined if more than `mostAlone` expected items have none, or the budget runs
   * out.
   */
  partners(
    received: readonly unknown[],
    expected: readonly unknown[],
    rules: Rules,
    mostAlone: number,
  ): (number | undefined)[] | undefined {
    const pairing = new Pairing({ needles: expected, candidates: received });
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
