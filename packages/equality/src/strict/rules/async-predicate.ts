import { tagOf } from '../../recognise.ts';
import { promising } from '../../runtime/callbacks.ts';
import type { MatcherRule } from '../rule.ts';

export const asyncPredicate: MatcherRule<'async-predicate'> = {
  name: 'async-predicate',
  because: 'the predicate returns a promise, which is always truthy',
  remedy: 'Await the predicate, and assert on its result.',
  refuses: ({ matcher }) => tagOf(matcher) === '[object AsyncFunction]' || promising.has(matcher),
};
