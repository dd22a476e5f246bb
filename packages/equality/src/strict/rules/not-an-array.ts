import { isArray } from '../../recognise.ts';
import type { MatcherRule } from '../rule.ts';

const FOR_ARRAYS = /^(?:Array(?:Not)?Containing|NotArrayOf)$/;

export const notAnArray: MatcherRule<'not-an-array'> = {
  name: 'not-an-array',
  because: 'a pattern for an array also matches what is no array',
  remedy:
    'Expect the value that is meant, or allow it by name: expect.arrayContaining(…).or(undefined).',
  refuses: ({ name = '', other }) => FOR_ARRAYS.test(name) && !isArray(other),
};
