import { compareUnordered } from '../../kinds/iterables.ts';
import { type Fields, isNativeCollection } from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import type { Walk } from '../../walk.ts';
import type { StrictRule } from '../rule.ts';

export const matchedTwice: StrictRule<'matched-twice'> = {
  name: 'matched-twice',
  because: 'one member is matched twice',
  remedy:
    'Give each member a partner, or check for some with expect.arrayContaining on a spread copy.',
};

/**
 * Pairs the members of a native Set or Map one to one. Returns undefined for other collections,
 * which have their own idea of which members are the same.
 */
export function pairMembers(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  return isNativeCollection(rules.expectedFirst ? expected : received)
    ? compareUnordered(received, expected, rules, walk, true)
    : undefined;
}
