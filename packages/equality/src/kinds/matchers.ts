import { fromCallback, secondLook } from '../callbacks.ts';
import type { Matcher } from '../recognise.ts';
import { CONTAINING, type Rules } from '../rules.ts';
import { testersOf } from '../testers.ts';
import { PARTS, type Walk } from '../walk.ts';
import { openForeignMatcher } from './foreign-matchers.ts';
import { isDeepMock, isPure, isSimple, laxityOf, noteAnswer } from './lax-matchers.ts';
import { isOpen } from './open-matchers.ts';

const VITEST_STATE = Symbol.for('matchers-object');
const CONTAINED = CONTAINING.with({ swapped: false });

/** Lets the side that is a matcher decide. */
export function compareWithMatcher(
  a: unknown,
  b: unknown,
  matcherIsA: boolean,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  // The caller saw that this side is a matcher.
  const matcher = (matcherIsA ? a : b) as Matcher;
  const other = matcherIsA ? b : a;
  const isExpected = matcherIsA === rules.swapped;

  if (rules.strict && laxityOf(matcher, other) !== undefined)
    return walk.mismatch('lax', a, b, rules);
  if (secondLook.isOn && !isExpected && isDeepMock(matcher)) {
    if (!ask(matcher, other, rules)) return undefined;
    return !rules.strict || walk.mismatch('lax', a, b, rules);
  }
  if (isOpen(matcher) || rules.strict || secondLook.isQuiet) {
    walk.trail.enter(a, b, rules, 'fence');
    const inner = (isExpected ? CONTAINING : CONTAINED).within(rules);
    if (isOpen(matcher))
      return matcher[PARTS](other, inner, walk) ?? walk.mismatch('matcher', a, b, rules);
    const answer = openForeignMatcher(matcher, other, inner, walk);
    if (answer !== undefined) return answer;
    if (secondLook.isQuiet ? !isSimple(matcher) : rules.trustsCallbacks && !isPure(matcher))
      return true;
  }

  const answer = noteAnswer(matcher, ask(matcher, other, rules));
  // A received stub that answers every call with another stub would otherwise equal anything.
  if (answer === undefined || (typeof answer === 'function' && !isExpected)) return undefined;
  return !!answer || walk.mismatch('matcher', a, b, rules);
}

function ask(matcher: Matcher, other: unknown, rules: Rules): unknown {
  try {
    // Vitest's matchers take the testers as an argument. Jest gives none.
    return matcher.asymmetricMatch.length === 2 && VITEST_STATE in globalThis
      ? matcher.asymmetricMatch(other, testersOf(rules.with({ patterns: false })))
      : matcher.asymmetricMatch(other);
  } catch (error) {
    throw fromCallback(error);
  }
}
