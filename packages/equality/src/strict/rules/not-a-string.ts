import { tagOf } from '../../recognise.ts';
import type { MatcherRule } from '../rule.ts';

export const notAString: MatcherRule<'not-a-string'> = {
  name: 'not-a-string',
  because: 'a pattern for a string also matches what is no string',
  remedy:
    'Expect the value that is meant, or allow it by name: expect.not.stringContaining(…).or(undefined).',
  refuses: ({ name, other }) =>
    (name === 'StringNotContaining' || name === 'StringNotMatching') &&
    tagOf(other) !== '[object String]',
};
