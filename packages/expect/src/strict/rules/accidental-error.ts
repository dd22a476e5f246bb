import type { Node } from '@tellwhy/print';
import type { WrittenRule } from '../written-rule.ts';

export const accidentalError: WrittenRule<'accidental-error'> = {
  name: 'accidental-error',
  because: 'the test itself threw the error',
  remedy: 'Mend the test, and name the error that you expect, as in toThrow(/no stock/).',
  isOptIn: true,
  isAdded: true,
  judge({ subject }, file, clues) {
    const error = clues.find(({ kind }) => kind === 'engine-error')?.error;
    if (error?.place.path !== file.path) return undefined;
    // As in `expect(act()).rejects`.
    const { callee, arguments: args } = Object(subject);
    const value = file.resolved(args?.length === 0 && callee.name ? callee : subject);
    // At the top of the file, a function may be the code under test.
    if (!file.around(value).slice(1).some(isFunction)) return undefined;
    const nodes = file.nodesAt(error.place);
    const functions = nodes.slice(0, nodes.indexOf(value) + 1).filter(isFunction);
    // A deeper function is a callback, and a named one that takes arguments is the code under test.
    if (functions.length !== 1 || Object(functions[0].params).length > 0) return undefined;
    // A test that overrules the compiler may be showing that something is not there.
    const isDoubtful =
      nodes.some(({ type }) => type === 'NewExpression') ||
      /@ts-(?:expect-error|ignore)/.test(file.codeOf(value));
    const what = `The error came from line ${error.place.line} of the test itself, and not from the code under test:\n${error.text}`;
    return { what, isDoubtful };
  },
};

function isFunction({ type }: Node): boolean {
  return /Function|Method$/.test(type);
}
