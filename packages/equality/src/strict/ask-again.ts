import { isSimple, nameOfMatcher, openForeignMatcher } from '../foreign-matchers.ts';
import { compareSample, indicesOf } from '../kinds/containing.ts';
import { ask, letDecide, rulesInside, sideOfMatcher } from '../kinds/matchers.ts';
import { isOpen } from '../kinds/open-matchers.ts';
import { askTesters } from '../kinds/testers.ts';
import { type Fields, isArray, isClassless, isObject, type Matcher } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { isPredicate, runSpec } from '../specs.ts';
import type { Walk } from '../walk.ts';
import { byRule } from './by-rule.ts';
import { ruleAgainst } from './matcher-rules.ts';
import { isDeepMock, refuseDeepMock } from './rules/deep-mock.ts';
import { iterableMembers } from './rules/iterable-members.ts';
import { secondLook } from './second-look.ts';

// The user's matchers, testers and predicates have passed once, and may count their calls. So
// strict mode's second comparison calls them as little as it can.

/** The common matchers have no side effects, so that they can be asked twice. */
const PURE =
  /^(?:Any|Anything|(?:Object|Array|String)(?:Not)?Containing|String(?:Not)?Matching|NotArrayOf|NumberCloseTo)$/;

export function askMatcherAgain(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const side = sideOfMatcher(received, expected);
  if (side === undefined) return undefined;
  // `sideOfMatcher` has checked that this side is a matcher.
  const [matcher, other] = (side === 'expected' ? [expected, received] : [received, expected]) as [
    Matcher & Fields,
    unknown,
  ];
  const broken = rules.strict && ruleAgainst(matcher, other);
  if (broken) return byRule(broken, walk, () => walk.mismatch('lax', received, expected, rules));
  if (side === 'received' && isDeepMock(matcher)) {
    if (secondLook.isQuiet || !ask(matcher, other, rules, walk)) return undefined;
    return refuseDeepMock(received, expected, rules, walk);
  }

  const inside = rulesInside(side, rules);
  let answer: boolean | undefined;
  if (!isOpen(matcher) && (rules.strict || secondLook.isQuiet)) {
    walk.ancestors.enter(received, expected, rules, 'fence');
    answer = openForeignMatcher(matcher, other, inside, walk);
    if (answer === undefined && isTrusted(matcher, rules)) return true;
  }
  answer ??= letDecide(side, received, expected, rules, walk);
  return answer && (!rules.strict || compareFirstHole(matcher, other, inside, walk));
}

export function askTestersAgain(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!secondLook.isQuiet) return askTesters(received, expected, rules, walk);
  // A quiet look runs no tester. Testers are mostly written for class instances, so those count as
  // equal.
  return (rules.testers.length > 0 && [received, expected].some(isInstance)) || undefined;
}

export function runSpecAgain(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (received !== expected && isPredicate(expected)) {
    const broken = rules.strict && ruleAgainst(expected, received);
    if (broken) return byRule(broken, walk, () => walk.mismatch('lax', received, expected, rules));
    if (secondLook.isQuiet || trustsCallbacks(rules)) return true;
  }
  return runSpec(received, expected, rules, walk);
}

function isTrusted(matcher: Matcher, rules: Rules): boolean {
  if (secondLook.isQuiet) return !isSimple(matcher);
  return trustsCallbacks(rules) && !PURE.test(nameOfMatcher(matcher) ?? '');
}

/**
 * True when the user's callbacks need not run again. They must run only to pair members, or for a
 * value that they have not seen.
 */
function trustsCallbacks({ strict, collection }: Rules): boolean {
  return strict !== undefined && !strict.looksBack && collection === undefined;
}

/**
 * Compares the first hole in an array that `arrayOf` matched, as that matcher skips holes. One
 * stands for all.
 */
function compareFirstHole(matcher: Fields, other: unknown, rules: Rules, walk: Walk): boolean {
  if (!isArray(other) || nameOfMatcher(matcher) !== 'ArrayOf') return true;
  const indices = indicesOf(other);
  const hole = [...indices, other.length].findIndex((index, position) => index !== position);
  return (
    hole === -1 ||
    byRule(iterableMembers, walk, () =>
      compareSample(matcher.sample, other[hole], hole, rules, walk),
    )
  );
}

function isInstance(value: unknown): boolean {
  return isObject(value) && !isArray(value) && !isClassless(value);
}
