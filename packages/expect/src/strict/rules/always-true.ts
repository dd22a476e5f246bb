import type { Node } from '@tellwhy/print';
import { phraseOf, type WrittenRule } from '../written-rule.ts';

const IS_TRUTHY = /^(?:toBeTruthy|not\.toBeFalsy)$/;
const IS_THERE = /^(?:toBeDefined|not\.toBe(?:Null|Undefined))$/;
/** Matches the methods that return a list even when they find nothing. */
const SEARCH =
  /^(?:queryAll\w*|querySelectorAll|getElementsBy\w+|findAll\w*|filter|map|keys|values|entries)$/;

export const alwaysTrue: WrittenRule<'always-true'> = {
  name: 'always-true',
  because: 'the list is empty',
  remedy: 'Check its length, as in expect(list).not.toHaveLength(0).',
  isOptIn: true,
  isAdded: true,
  judge(written, file, clues) {
    const phrase = phraseOf(written);
    const value = file.resolved(written.subject);
    const called = calledName(value);
    if (called === 'every' && clues.every(({ kind }) => kind === 'empty-every'))
      return { what: 'The list was empty, so every() gave true without checking anything.' };
    if (!clues.some(({ kind }) => kind === 'empty-list')) return undefined;
    const isList = SEARCH.test(called) || value.type === 'ArrayExpression';
    if (!IS_TRUTHY.test(phrase) && !(IS_THERE.test(phrase) && SEARCH.test(called)))
      return undefined;
    // Any other expression may return either a list or nothing, and then the assertion does check
    // something.
    return { what: `The list was empty, and any list passes ${phrase}().`, isDoubtful: !isList };
  },
};

function calledName({ type, callee }: Node): string {
  const { property, name } = Object(callee);
  return type.endsWith('CallExpression') ? String(property?.name ?? name) : '';
}
