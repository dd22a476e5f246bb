import type { Rules } from '../rules.ts';
import type { Side } from '../walk.ts';

/**
 * The two sides in the order in which Jest passes them to `equals`. Most rules treat both alike.
 * Those that call this do not: a tester sees the order, and only the first side's members are
 * searched for in a Set.
 */
export function inJestsOrder<T>(received: T, expected: T, rules: Rules): [first: T, second: T] {
  return rules.expectedFirst ? [expected, received] : [received, expected];
}

export function firstSide(rules: Rules): Side {
  return rules.expectedFirst ? 'expected' : 'received';
}
