import { Comparison } from './comparison.ts';
import { DifferenceFinder, MAX_DIFFERENCES } from './differences/finder.ts';
import { type Nearest, nearestTo } from './differences/nearest.ts';
import { Readings } from './readings.ts';
import type { Rules } from './rules.ts';
import { SafeVerdict } from './verdict/safe-verdict.ts';
import { Verdict } from './verdict/verdict.ts';

/** A comparison of several received values, such as the calls of a mock, with one expected value. */
export class Candidates<T = unknown, Expected = unknown> {
  readonly all: readonly T[];
  readonly expected: Expected;
  readonly rules: Rules;
  readonly readings: Readings;

  constructor(
    all: readonly T[],
    expected: Expected,
    rules: Rules,
    readings: Readings = new Readings(),
  ) {
    this.readings = readings;
    this.all = all;
    this.expected = expected;
    this.rules = rules;
  }

  /**
   * True when any candidate equals the expected value. `foresee` can give the answer for a
   * candidate without a comparison, or return undefined to have it compared.
   */
  hasEqual(foresee?: (candidate: T, expected: Expected) => boolean | undefined): boolean {
    const { all, expected, rules } = this;
    let verdict: Verdict | undefined;
    for (let index = 0, count = all.length; index < count; index++) {
      const foreseen = foresee?.(all[index], expected);
      if (foreseen === true) return true;
      if (foreseen === false) continue;
      verdict ??= new Verdict(this.readings);
      if (verdict.part(all[index], expected, rules)) return true;
    }
    return false;
  }

  at(index: number): Comparison {
    return new Comparison(this.all[index], this.expected, this.rules, this.readings);
  }

  /**
   * Finds the candidates that are closest to the expected value. It uses up no iterator and never
   * throws.
   */
  nearest(): Nearest {
    const { all, expected, rules } = this;
    const finder = new DifferenceFinder(new SafeVerdict(this.readings), MAX_DIFFERENCES);
    return nearestTo(expected, all, (candidate) => finder.distance(candidate, expected, rules));
  }
}
