import type { Rules } from '../rules.ts';
import type { Side } from '../walk.ts';

/**
 * Returns the two sides in the order in which Jest passes them to `equals`. The order matters to
 * few rules: a tester sees it, and in a Set only the first side's members are searched for.
 */
export function inJestsOrder<T>(received: T, expected: T, rules: Rules): [first: T, second: T] {
  return rules.expectedFirst ? [expected, received] : [received, expected];
}

export function firstSide(rules: Rules): Side {
  return rules.expectedFirst ? 'expected' : 'received';
}
