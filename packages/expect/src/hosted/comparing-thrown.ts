import { Comparison, EQUAL } from '@tellwhy/equality';
import { isObject, tagOf } from '@tellwhy/equality/values';
import { builtIns } from '../matchers/built-ins.ts';
import type { Matcher } from '../matchers/matcher.ts';
import type { Outcome } from '../matchers/to-throw.ts';
import { cause, differencesOf, type Part } from '../report/parts.ts';

/** `toThrow` for Vitest, which compares what was thrown with an expected object as `toEqual` would. */
export function comparingThrown(expected: unknown): Matcher {
  const { toThrow } = builtIns;
  if (!isObject(expected) || tagOf(expected) === '[object RegExp]') return toThrow;
  return {
    ...toThrow,
    explain(subject, _, args): Part[] {
      const { how, value } = subject as Outcome;
      return how === 'threw'
        ? [differencesOf(new Comparison(value, expected, EQUAL)), cause(value)]
        : toThrow.explain(subject, expected, args);
    },
  };
}
