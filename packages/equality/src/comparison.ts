import type { Findings } from './differences/difference.ts';
import { DifferenceFinder, MAX_DIFFERENCES } from './differences/finder.ts';
import { Readings } from './readings.ts';
import type { Rules } from './rules.ts';
import { SafeVerdict } from './verdict/safe-verdict.ts';
import { Verdict } from './verdict/verdict.ts';

/**
 * Two values, and the rules that they are compared by. It keeps the items that `isEqual` read from
 * iterators, so that later calls see the same items.
 *
 * @example
 * const comparison = new Comparison({ id: 1 }, { id: 2 }, EQUAL);
 * if (!comparison.isEqual()) console.log(comparison.differences().found);
 */
export class Comparison {
  readonly received: unknown;
  readonly expected: unknown;
  readonly rules: Rules;
  readonly readings: Readings;

  constructor(
    received: unknown,
    expected: unknown,
    rules: Rules,
    readings: Readings = new Readings(),
  ) {
    this.received = received;
    this.expected = expected;
    this.rules = rules;
    this.readings = readings;
  }

  /**
   * Compares the values. As in Jest, this runs getters and matchers, uses up iterators, and may
   * throw.
   */
  isEqual(): boolean {
    return new Verdict(this.readings).part(this.received, this.expected, this.rules);
  }

  /** Compares the values again after `isEqual`. It uses up no iterator and never throws. */
  isEqualAgain(): boolean {
    return new SafeVerdict(this.readings).agree(this.received, this.expected, this.rules);
  }

  /** Lists where the values differ. It uses up no iterator and never throws. */
  differences(limit: number = MAX_DIFFERENCES): Findings {
    const { received, expected, rules, readings } = this;
    const finder = new DifferenceFinder(new SafeVerdict(readings), limit);
    const { found, isComplete } = finder.find(received, expected, rules);
    return { found, isComplete, readings };
  }

  /** The same two values under other rules. */
  under(changes: Partial<Rules>): Comparison {
    return new Comparison(this.received, this.expected, this.rules.with(changes), this.readings);
  }

  /**
   * The same two values in strict mode. Pass `looksBack` when the received value is a copy from an
   * earlier time, which no matcher has seen yet.
   */
  strictly(looksBack = false): Comparison {
    return this.under({ strict: { getterDepth: 0, looksBack } });
  }
}

/** Compares two values, for callers that will not have to explain the result. */
export function areEqual(received: unknown, expected: unknown, rules: Rules): boolean {
  return new Verdict().part(received, expected, rules);
}
