import { areEqual, Comparison } from './comparison.ts';
import type { Difference } from './differences/difference.ts';
import { toDifference } from './differences/paths.ts';
import { EQUAL, MATCH_OBJECT, type Rules, STRICT_EQUAL } from './rules.ts';

const RULES_BY_MATCHER = {
  toEqual: EQUAL,
  toStrictEqual: STRICT_EQUAL,
  toMatchObject: MATCH_OBJECT,
};

export interface EqualityOptions {
  /** The matcher whose rules apply. The default is `toEqual`. */
  readonly as?: keyof typeof RULES_BY_MATCHER;
}

/**
 * Whether two values are equal, as a matcher would judge them.
 *
 * @example
 * equals({ id: 1, note: undefined }, { id: 1 }); // true
 * equals({ id: 1, note: undefined }, { id: 1 }, { as: 'toStrictEqual' }); // false
 */
export function equals(received: unknown, expected: unknown, options?: EqualityOptions): boolean {
  return areEqual(received, expected, rulesFor(options));
}

/**
 * The places at which two values differ, up to 200. There are none exactly when they are equal.
 *
 * @example
 * differences({ tags: ['a'] }, { tags: ['b'] });
 * // [{ path: ['tags', 0], kind: 'value', expected: 'b', received: 'a' }]
 */
export function differences(
  received: unknown,
  expected: unknown,
  options?: EqualityOptions,
): Difference[] {
  const comparison = new Comparison(received, expected, rulesFor(options));
  if (comparison.isEqual()) return [];
  const { found } = comparison.differences();
  // A getter or a matcher with state may not give the same answer twice.
  return found.length > 0
    ? found.map(toDifference)
    : [{ path: [], kind: 'value', expected, received }];
}

function rulesFor({ as = 'toEqual' }: EqualityOptions = {}): Rules {
  if (Object.hasOwn(RULES_BY_MATCHER, as)) return RULES_BY_MATCHER[as];
  const names = Object.keys(RULES_BY_MATCHER).join(', ');
  throw new TypeError(`The option "as" must be one of ${names}. It was ${String(as)}.`);
}
