import type { Reading, Readings } from '../readings.ts';
import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { isEndless } from '../runtime/bounds.ts';
import { Verdict } from './verdict.ts';

/** Gives verdicts after the first, for an explanation or an audit. It never throws, and uses up no iterator. */
export class SafeVerdict extends Verdict {
  /** It has met a value that goes on past a limit, and has let that pass. */
  hasGivenUp = false;
  readonly #earlier: Readings | undefined;

  /** `earlier` is what the first verdict drew from iterators. */
  constructor(earlier?: Readings) {
    super();
    this.#earlier = earlier;
  }

  agree(received: unknown, expected: unknown, rules: Rules): boolean {
    const { nearest } = this.ancestors;
    try {
      return this.part(received, expected, rules);
    } catch (thrown) {
      this.ancestors.backTo(nearest);
      if (!isEndless(thrown)) return false;
      this.hasGivenUp = true;
      return true;
    }
  }

  /** An explanation asks about the same unequal pair at every level above it. */
  protected override get costlyMiss(): number {
    return 50;
  }

  /** Reaching the limit takes a second, and a value may have many endless parts. */
  override get maxDepth(): number {
    return this.hasGivenUp ? 0 : super.maxDepth;
  }

  override open(received: Fields, expected: Fields, rules: Rules): Reading | undefined {
    const known = this.#earlier?.find(received, expected) ?? this.readings.find(received, expected);
    const reading = known ?? super.open(received, expected, rules);
    if (reading?.isRepeatable === false || this.hasGivenUp) reading?.stop();
    return reading;
  }
}
