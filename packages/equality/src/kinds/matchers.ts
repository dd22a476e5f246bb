import { isMatcher, type Matcher } from '../recognise.ts';
import { CONTAINING, type Rules } from '../rules.ts';
import { accepting, fromCallback, noteAnswer } from '../runtime/callbacks.ts';
import type { Side, Walk } from '../walk.ts';
import { isOpen, PARTS } from './open-matchers.ts';

const VITEST_STATE = Symbol.for('matchers-object');

/**
 * The rules inside a matcher on the received side. Jest passes a matcher's sample first on either
 * side.
 */
const AROUND_RECEIVED = CONTAINING.with({ expectedFirst: false });

/**
 * Lets an asymmetric matcher decide. Returns undefined if neither side is a matcher, or both are.
 */
export function compareWithMatcher(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const side = sideOfMatcher(received, expected);
  return side === undefined ? undefined : letDecide(side, received, expected, rules, walk);
}

export function sideOfMatcher(received: unknown, expected: unknown): Side | undefined {
  if (isMatcher(received)) return isMatcher(expected) ? undefined : 'received';
  return isMatcher(expected) ? 'expected' : undefined;
}

/** Lets the matcher on `side` decide. */
export function letDecide(
  side: Side,
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  // The caller has checked that this side is a matcher.
  const matcher = (side === 'expected' ? expected : received) as Matcher;
  const other = side === 'expected' ? received : expected;
  if (isOpen(matcher)) {
    walk.ancestors.enter(received, expected, rules, 'fence');
    return (
      matcher[PARTS](other, rulesInside(side, rules), walk) ??
      walk.mismatch('matcher', received, expected, rules)
    );
  }
  const answer = noteAnswer(matcher, ask(matcher, other, rules, walk));
  // A received stub that answers every call with another stub would otherwise equal anything.
  if (answer === undefined || (typeof answer === 'function' && side === 'received'))
    return undefined;
  if (answer && side === 'received') accepting.add(matcher);
  return !!answer || walk.mismatch('matcher', received, expected, rules);
}

/** The rules for the parts of a matcher on `side`. */
export function rulesInside(side: Side, outer: Rules): Rules {
  return (side === 'expected' ? CONTAINING : AROUND_RECEIVED).within(outer);
}

export function ask(matcher: Matcher, other: unknown, rules: Rules, walk: Walk): unknown {
  try {
    // Vitest's matchers take the testers as an argument. Jest gives none.
    return matcher.asymmetricMatch.length === 2 && VITEST_STATE in globalThis
      ? matcher.asymmetricMatch(other, walk.jestApi.testersOf(rules.with({ patterns: false })))
      : matcher.asymmetricMatch(other);
  } catch (error) {
    throw fromCallback(error);
  }
}
