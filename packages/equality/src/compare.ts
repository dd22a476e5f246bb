import { Differ } from './differences/differ.ts';
import type { Findings } from './differences/difference.ts';
import { type Nearest, nearestTo } from './differences/nearest.ts';
import { Probe } from './differences/probe.ts';
import { Recheck } from './differences/recheck.ts';
import { findIndex } from './intrinsics.ts';
import type { Rules } from './rules.ts';
import { type Readings, Verdict } from './verdict/verdict.ts';

/** The list of differences ends here. */
const MAX_DIFFERENCES = 200;

/** What the latest verdict drew from iterators, which its explanation cannot draw again. */
let drawn: Readings | undefined;

export function areEqual(received: unknown, expected: unknown, rules: Rules): boolean {
  const verdict = new Verdict();
  const equal = rules.swapped
    ? verdict.part(expected, received, rules)
    : verdict.part(received, expected, rules);
  drawn = verdict.readings;
  return equal;
}

/** The index of the first candidate that equals `expected`, or -1. */
export function indexOfEqual(
  candidates: readonly unknown[],
  expected: unknown,
  rules: Rules,
): number {
  const verdict = new Verdict();
  const index = findIndex(candidates, (candidate) =>
    rules.swapped
      ? verdict.part(expected, candidate, rules)
      : verdict.part(candidate, expected, rules),
  );
  drawn = verdict.readings;
  return index;
}

/**
 * True when two values that are equal under `rules` are not so in strict mode. Like an explanation,
 * it follows their verdict, uses up no iterator and never throws.
 */
export function failsStrictly(received: unknown, expected: unknown, rules: Rules): boolean {
  // Inside Vitest, they may be equal only by rules that are not ours. That is no false pass.
  return !agreeAgain(received, expected, strictly(rules)) && agreeAgain(received, expected, rules);
}

export function strictly(rules: Rules): Rules {
  return rules.with({ strict: true });
}

/** A verdict that follows the first one, and has no side effects on iterators. */
export function agreeAgain(received: unknown, expected: unknown, rules: Rules): boolean {
  const probe = new Probe(drawn);
  return rules.swapped
    ? probe.agree(expected, received, rules)
    : probe.agree(received, expected, rules);
}

/** Where two values differ. Call it after their verdict, and before any other. It never throws. */
export function findDifferences(
  received: unknown,
  expected: unknown,
  rules: Rules,
  limit: number = MAX_DIFFERENCES,
): Findings {
  const differ = new Differ(new Probe(drawn), limit);
  return rules.swapped
    ? differ.find(expected, received, rules)
    : differ.find(received, expected, rules);
}

/** For checking guesses about the latest verdict, in at most `budget` comparisons. */
export function startRecheck(budget: number): Recheck {
  return new Recheck(drawn, budget);
}

/** The candidates that come closest to `expected`. */
export function findNearest(
  candidates: readonly unknown[],
  expected: unknown,
  rules: Rules,
): Nearest {
  const differ = new Differ(new Probe(drawn), MAX_DIFFERENCES);
  return nearestTo(expected, candidates, (candidate) =>
    rules.swapped
      ? differ.distance(expected, candidate, rules)
      : differ.distance(candidate, expected, rules),
  );
}
