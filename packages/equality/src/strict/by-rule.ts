import type { Walk } from '../walk.ts';
import type { StrictRule } from './rule.ts';

/**
 * When one rule compares inside another, as for a Set behind a getter, a difference belongs to the
 * one that is earlier in this list. A rule that is not listed comes before all of these.
 */
const PRECEDENCE = [
  'error-fields',
  'internal-state',
  'getter-state',
  'buffer-bytes',
  'iterable-members',
  'matched-twice',
  'built-in-sample',
];

/** Runs `compare`. The differences that it leads to, at any depth, are findings of `rule`. */
export function byRule<T>(rule: StrictRule, walk: Walk, compare: () => T): T {
  const outer = walk.rule;
  if (outer && PRECEDENCE.indexOf(outer.name) < PRECEDENCE.indexOf(rule.name)) return compare();
  walk.rule = rule;
  try {
    return compare();
  } finally {
    walk.rule = outer;
  }
}
