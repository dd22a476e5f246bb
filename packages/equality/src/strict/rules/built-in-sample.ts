import { isBuiltIn, isObject, keysOf } from '../../recognise.ts';
import type { MatcherRule } from '../rule.ts';

/**
 * A Date, a Map or an Error has no keys, so `objectContaining` of one checks nothing. Inside a
 * pattern, `compareBuiltIn` compares such an object whole.
 */
export const builtInSample: MatcherRule<'built-in-sample'> = {
  name: 'built-in-sample',
  because: 'a built-in object has no keys, so as a pattern it matches anything',
  remedy:
    'Give an equal value. To run a regular expression against a text, write expect.stringMatching(…).',
  refuses({ name, matcher, other }) {
    const sample = name === 'ObjectContaining' ? matcher.sample : undefined;
    if (!isObject(sample) || sample === other) return false;
    return isBuiltIn(sample) && keysOf(sample).every((key) => typeof key === 'symbol');
  },
};
