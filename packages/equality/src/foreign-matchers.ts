import { containsFields, containsItems, containsOnly } from './kinds/containing.ts';
import { isOverridden } from './kinds/open-matchers.ts';
import { type Fields, isArray, isMatcher, isObject } from './recognise.ts';
import type { Rules } from './rules.ts';
import type { Walk } from './walk.ts';

const BRAND = Symbol.for('jest.asymmetricMatcher');

/** The name of a matcher of ours, of Jest or of Vitest. They agree on it, and on `sample`. */
export function nameOfMatcher(matcher: unknown): string | undefined {
  const isKnown = isObject(matcher) && matcher.$$typeof === BRAND;
  return isKnown && isMatcher(matcher) && !isOverridden(matcher) ? `${matcher}` : undefined;
}

/**
 * Names the parts of Jest's and Vitest's own containing-matchers, which give only a yes or a no.
 * It is for looking again at a verdict that the matcher has already given.
 */
export function openForeignMatcher(
  matcher: unknown,
  other: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const name = nameOfMatcher(matcher);
  if (name === undefined || !isObject(other)) return undefined;
  // It has a name, so it is an object.
  const { sample } = matcher as Fields;
  if (name === 'ObjectContaining' && isObject(sample) && !isArray(other))
    return containsFields(sample, other, rules, walk);
  if (name === 'ArrayContaining' && isArray(sample) && isArray(other))
    return containsItems(sample, other, rules, walk);
  return name === 'ArrayOf' && isArray(other)
    ? containsOnly(sample, other, rules, walk)
    : undefined;
}

/** It holds no other matcher, so asking it runs no code of the user's. */
export function isSimple(matcher: unknown): boolean {
  return /^(?:Any|Anything|String(?:Not)?(?:Containing|Matching)|Number(?:Not)?CloseTo)$/.test(
    nameOfMatcher(matcher) ?? '',
  );
}
