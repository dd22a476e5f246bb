import type { Reading, Readings } from '../readings.ts';
import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { isEndless } from '../runtime/bounds.ts';
import { Verdict } from './verdict.ts';

/**
 * A verdict for comparing values again, in an explanation or an audit. It never throws, and uses up
 * no iterator.
 */
export class SafeVerdict extends Verdict {
  /** True once it has met a value that goes past a limit, and has treated that value as equal. */
  hasGivenUp = false;
  readonly #earlier: Readings | undefined;

  /** `earlier` holds the items that the first verdict read from iterators. */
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

  /**
   * Unequal pairs are cached sooner here, as an explanation compares each again at every level
   * above it.
   */
  protected override get costlyMiss(): number {
    return 50;
  }

  /**
   * After one endless value, the next is given up on at once, as reaching the limit takes a second
   * each time.
   */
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
