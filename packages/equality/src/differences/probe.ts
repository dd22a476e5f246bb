import { isEndless } from '../bounds.ts';
import type { Reading } from '../reading.ts';
import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { type Readings, Verdict } from '../verdict/verdict.ts';

/** Gives verdicts for the sake of an explanation: it never throws, and uses up no iterator. */
export class Probe extends Verdict {
  /** It has met a value that goes on past a limit, and has let that pass. */
  hasGivenUp = false;
  readonly #earlier: Readings | undefined;

  constructor(earlier: Readings | undefined) {
    super();
    this.#earlier = earlier;
  }

  agree(a: unknown, b: unknown, rules: Rules): boolean {
    const { top } = this.trail;
    try {
      return this.part(a, b, rules);
    } catch (thrown) {
      this.trail.backTo(top);
      if (!isEndless(thrown)) return false;
      this.hasGivenUp = true;
      return true;
    }
  }

  /** An explanation asks about the same unequal pair at every level above it. */
  override get costlyMiss(): number {
    return 50;
  }

  /** Reaching the limit takes a second, and a value may have many endless parts. */
  override get maxDepth(): number {
    return this.hasGivenUp ? 0 : super.maxDepth;
  }

  override open(a: Fields, b: Fields): Reading | undefined {
    const known = this.#earlier?.get(a)?.get(b) ?? this.readings?.get(a)?.get(b);
    const reading = known ?? super.open(a, b);
    if (reading?.isRepeatable === false || this.hasGivenUp) reading?.stop();
    return reading;
  }
}
