import { EQUALS, phraseOf, type WrittenRule } from '../written-rule.ts';

/** A variable or a path of keys. Two calls may well give two values. */
const PATH =
  /^(?!(?:true|false|null|undefined|NaN|Infinity)$)[a-z_$][\w$]*(?:!?\??\.[\w$]+|\[[\w$'"]+\])*$/i;

export const comparedWithItself: WrittenRule<'compared-with-itself'> = {
  name: 'compared-with-itself',
  because: 'a value is compared with itself',
  remedy: 'Write the value that you expect, or copy it before the code under test runs.',
  isOptIn: true,
  isAdded: true,
  judge(written, file, clues) {
    const [expected] = written.args;
    if (!EQUALS.test(phraseOf(written)) || expected === undefined) return undefined;
    const code = file.codeOf(written.subject);
    if (!PATH.test(code) || code !== file.codeOf(expected)) return undefined;
    // `expect(a.b).toBe(a.b)` is the way to check that a getter gives the same object each time.
    const mayBeGetter = written.name === 'toBe' && written.subject.type !== 'Identifier';
    // A test may be showing that a Proxy survives a comparison.
    const isDoubtful = mayBeGetter || clues.some(({ kind }) => kind === 'proxy');
    return { what: `Both sides of this assertion are ${code}.`, isDoubtful };
  },
};
