import { containsFields, containsItems, containsOnly } from '../kinds/containing.ts';
import { isArray, isObject } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

const BRAND = Symbol.for('jest.asymmetricMatcher');

/**
 * Names the parts of Jest's and Vitest's own containing-matchers, which give only a yes or a no.
 * It is for explaining a verdict that the matcher has already given.
 */
export function openForeignMatcher(
  matcher: unknown,
  other: unknown,
  rules: Rules,
  walk: Walk,
): void {
  if (!isObject(matcher) || matcher.$$typeof !== BRAND || !isObject(other)) return;
  const { sample } = matcher;
  const name = String(matcher);
  walk.trail.enter(matcher, other, rules, 'fence');
  if (name === 'ObjectContaining' && isObject(sample) && !isArray(other)) {
    containsFields(sample, other, rules, walk);
  } else if (name === 'ArrayContaining' && isArray(sample) && isArray(other)) {
    containsItems(sample, other, rules, walk);
  } else if (name === 'ArrayOf' && isArray(other)) {
    containsOnly(sample, other, rules, walk);
  }
}
