import type { Reading } from '../reading.ts';
import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { type Readings, Verdict } from '../verdict/verdict.ts';

/** Gives verdicts for the sake of an explanation: it never throws, and uses up no iterator. */
export class Probe extends Verdict {
  /** Every pair examined so far. */
  work = 0;
  readonly #earlier: Readings | undefined;

  constructor(earlier: Readings | undefined) {
    super();
    this.#earlier = earlier;
  }

  agree(a: unknown, b: unknown, rules: Rules): boolean {
    const { top } = this.trail;
    this.work++;
    try {
      return this.part(a, b, rules);
    } catch {
      this.trail.backTo(top);
      return false;
    }
  }

  override recall(a: unknown, b: unknown, rules: Rules): boolean | undefined {
    this.work++;
    return super.recall(a, b, rules);
  }

  override open(a: Fields, b: Fields): Reading | undefined {
    const known = this.#earlier?.get(a)?.get(b) ?? this.readings?.get(a)?.get(b);
    const reading = known ?? super.open(a, b);
    if (reading?.isRepeatable === false) reading.stop();
    return reading;
  }
}
