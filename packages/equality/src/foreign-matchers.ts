import { containsFields, containsItems, containsOnly } from './kinds/containing.ts';
import { isOverridden } from './kinds/open-matchers.ts';
import { type Fields, isArray, isMatcher, isObject } from './recognise.ts';
import type { Rules } from './rules.ts';
import type { Walk } from './walk.ts';

const BRAND = Symbol.for('jest.asymmetricMatcher');

/**
 * Returns the name of an asymmetric matcher of ours, of Jest or of Vitest, which all use the same
 * names and a `sample` field. Returns undefined for any other value, and for an overridden matcher.
 */
export function nameOfMatcher(matcher: unknown): string | undefined {
  const isKnown = isObject(matcher) && matcher.$$typeof === BRAND;
  return isKnown && isMatcher(matcher) && !isOverridden(matcher) ? `${matcher}` : undefined;
}

/**
 * Compares the parts of an `objectContaining`, `arrayContaining` or `arrayOf` one by one, because
 * Jest's and Vitest's own only answer yes or no. Use it only to look into a verdict that the
 * matcher has already given. Returns undefined for other matchers, and if `other` has the wrong
 * type.
 */
export function openForeignMatcher(
  matcher: unknown,
  other: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const name = nameOfMatcher(matcher);
  if (name === undefined || !isObject(other)) return undefined;
  // `nameOfMatcher` gives a name only to an object.
  const { sample } = matcher as Fields;
  if (name === 'ObjectContaining' && isObject(sample) && !isArray(other))
    return containsFields(sample, other, rules, walk);
  if (name === 'ArrayContaining' && isArray(sample) && isArray(other))
    return containsItems(sample, other, rules, walk);
  return name === 'ArrayOf' && isArray(other)
    ? containsOnly(sample, other, rules, walk)
    : undefined;
}

/** True for a built-in matcher that holds no other matcher, and so runs none of the user's code. */
export function isSimple(matcher: unknown): boolean {
  return /^(?:Any|Anything|String(?:Not)?(?:Containing|Matching)|Number(?:Not)?CloseTo)$/.test(
    nameOfMatcher(matcher) ?? '',
  );
}
