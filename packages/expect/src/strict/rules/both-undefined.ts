import type { Node } from '@tellwhy/print';
import { EQUALS, phraseOf, type WrittenRule } from '../written-rule.ts';

export const bothUndefined: WrittenRule<'both-undefined'> = {
  name: 'both-undefined',
  because: 'both sides are undefined',
  remedy: 'Check the spelling of the keys. If there must be no value, write toBeUndefined().',
  isDoubtful: true,
  isOptIn: true,
  isAdded: true,
  judge(written, file, clues) {
    if (!EQUALS.test(phraseOf(written)) || clues.some(({ kind }) => kind !== 'undefined'))
      return undefined;
    const sides = [written.subject, ...written.args.slice(0, 1)];
    const keys = sides.map((side) => keyOf(file.resolved(side)));
    if (keys.length < 2 || keys.includes(undefined)) return undefined;
    // The test has set that key to undefined on purpose.
    const set = file.text.matchAll(/([\w$]+)['"]?\s*[:=]\s*undefined\b/g);
    if ([...set].some(([, key]) => keys.includes(key))) return undefined;
    const [received, expected] = sides.map((side) => file.codeOf(side));
    return { what: `${received} and ${expected} were both undefined.` };
  },
};

/** Returns the key of a member expression, or undefined if the key is computed at run time. */
function keyOf({ computed, property }: Node): unknown {
  return Object(property)[computed ? 'value' : 'name'];
}
