import { tagOf } from '../../recognise.ts';
import type { MatcherRule } from '../rule.ts';

export const emptyText: MatcherRule<'empty-text'> = {
  name: 'empty-text',
  because: 'every text contains the empty one',
  remedy:
    'For an empty text write /^$/. For any text, leave the pattern out or write expect.any(String).',
  refuses: ({ name, matcher, other }) =>
    (name === 'StringContaining' || name === 'StringMatching') &&
    isEmptyPattern(matcher.sample) &&
    other !== '',
};

/** True for `''` and `/(?:)/`, which are found in every text. */
export function isEmptyPattern(pattern: unknown): boolean {
  return (
    pattern === '' ||
    (tagOf(pattern) === '[object RegExp]' && (pattern as RegExp).source === '(?:)')
  );
}
