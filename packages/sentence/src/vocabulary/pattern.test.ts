import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expect as original } from '../index.ts';

const add = (pattern) => original.clone().addAssertion(pattern, () => {});

test.each([
  ['<any> to be [odd', 13, 'This "[" is never closed'],
  ['<any> to be odd)', 16, 'This ")" closes nothing'],
  ['<any> to (be|[not]) odd', 14, 'No "[" can stand inside "(…)"'],
  ['<any> [not] <any>', 6, 'Words that cannot be left out are expected'],
  ['<any> to be <numbr>', 14, 'Unknown type: numbr'],
  ['<any> to be <any|>', 18, 'The name of a type is expected'],
  ['<any?> to be', 5, 'Only the last argument can be optional or repeated'],
  ['<any> to be <any> and <any>', 19, 'No words can follow the type of an argument'],
  ['<any> when <assertion> <any>', 13, 'Only the last argument can be an <assertion>'],
  ['<any> when <assertion+>', 22, 'An <assertion> cannot be repeated'],
  ['<any> to be ', 12, 'A space at the edge'],
])('%s is refused at character %i', (pattern, at, fault) => {
  expect(() => add(pattern)).toThrow(
    new SyntaxError(
      `${fault}, at character ${at} of the pattern:\n\n  ${pattern}\n  ${' '.repeat(at - 1)}^`,
    ),
  );
});

test('a pattern that stands for a billion phrases is refused', () => {
  expect(() => add(`<any> to ${'[a] '.repeat(30)}be`)).toThrow('at most 20000 signatures');
});

test('any text is either taken, with phrases that can be used, or refused with a place inside it', () => {
  const piece = fc.constantFrom(
    ...'<>[]()|?*+ \n',
    '<any>',
    '<any> ',
    ' <any*>',
    'any',
    'to be',
    '[not] ',
    '(a|b)',
    '__proto__',
  );
  const builtIn = new Set(original.vocabulary.phrases);
  let taken = 0;
  const property = fc.property(fc.array(piece, { minLength: 1, maxLength: 8 }), (pieces) => {
    const pattern = pieces.join('');
    let say;
    try {
      say = add(pattern);
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      expect(Number(/at character (\d+)/.exec(error.message)[1])).toBeLessThanOrEqual(
        pattern.length + 1,
      );
      return;
    }
    taken++;
    for (const phrase of say.vocabulary.phrases.filter((each) => !builtIn.has(each))) {
      const [{ least }] = say.vocabulary.overloadsOf(phrase);
      expect(phrase).toMatch(/^[^<[\]()]+$/);
      expect(say(1, phrase, ...Array.from({ length: least })).isFulfilled()).toBe(true);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 5000 });
  expect(taken).toBeGreaterThan(300);
});
