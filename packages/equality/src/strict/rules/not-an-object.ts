import { isPrimitive } from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import { asksNothingOf } from '../../specs.ts';
import type { Walk } from '../../walk.ts';
import { byRule } from '../by-rule.ts';
import type { MatcherRule } from '../rule.ts';

export const notAnObject: MatcherRule<'not-an-object'> = {
  name: 'not-an-object',
  because: 'a pattern for an object also matches what is no such object',
  remedy: 'Expect the value that is meant, or accept any with expect.anything().',
  refuses({ name, matcher, other }) {
    if (name === 'Any') return matcher.sample === Object && other === null;
    return (name === 'ObjectContaining' || name === 'ObjectNotContaining') && isPrimitive(other);
  },
};

/** Reports a `{}` in `toMatchObject` that matched a primitive or an array. */
export function refuseEmptyPattern(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!asksNothingOf(received, expected, rules)) return undefined;
  if (rules.specs) return walk.mismatch('type', received, expected, rules);
  return byRule(notAnObject, walk, () => walk.mismatch('lax', received, expected, rules));
}
