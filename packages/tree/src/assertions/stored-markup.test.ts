import { serialize } from '@tellwhy/snapshot';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adapter, h } from '../../test/trees.ts';
import { parseStored, toStorable } from './stored-markup.ts';

test('any tree of texts is read back from its snapshot as it was', () => {
  const text = fc
    .array(fc.constantFrom(...'<>/="{} \n\r\\a', '&lt;', '&#10;', '&quot;', '/>'), { minLength: 1 })
    .map((parts) => parts.join(''));
  const elementOf = (child) =>
    fc
      .tuple(
        fc.constantFrom('p', 'x-y'),
        fc.dictionary(fc.constantFrom('id', 'data-a'), text, { noNullPrototype: true }),
        fc.array(child, { maxLength: 3 }),
      )
      .map(([name, attributes, children]) => h(name, attributes, ...children));
  const property = fc.property(elementOf(fc.oneof(text, elementOf(text))), (tree) => {
    expect(parseStored(serialize(toStorable(tree, adapter)))).toEqual(tree);
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});
