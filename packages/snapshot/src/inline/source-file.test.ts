import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardText, SEEDED, scratchFolder } from '../../test/scratch.ts';
import { framed } from '../text/literal.ts';
import { dedent } from './indentation.ts';
import { SourceFile } from './source-file.ts';

/** Writes `text` into the call of `.snap` in `source`, which must be its only one. */
function written(
  source,
  text,
  { given = undefined, folder = scratchFolder(), encoding = 'utf8' } = {},
) {
  const path = join(folder, 'a.ts');
  writeFileSync(path, source, encoding);
  const before = source.slice(0, source.indexOf('snap')).split('\n');
  const spot = { path, line: before.length, column: before.at(-1).length + 1 };
  const file = new SourceFile(path);
  file.add(spot, { snapshot: framed(text), given, matcherName: 'snap' });
  file.save();
  return readFileSync(path, encoding);
}

test('any text comes back from the source, with either kind of line end', () => {
  const folder = scratchFolder();
  const holds = (text, lineEnd, margin) => {
    const source = written(`{${lineEnd}${margin}it.snap();${lineEnd}}`, text, { folder });
    let given;
    new Function('it', source)({ snap: (snapshot) => (given = snapshot) });
    expect([given, dedent(given)]).toContain(framed(text));
    // Only a text that starts with white space needs more than Jest does to read it.
    if (/^\S/.test(text)) expect(dedent(given)).toBe(framed(text));
  };
  const [lineEnds, margins] = [fc.constantFrom('\n', '\r\n'), fc.constantFrom('', '  ', '\t')];
  fc.assert(fc.property(awkwardText, lineEnds, margins, holds), {
    ...SEEDED,
    numRuns: SEEDED.numRuns / 5,
  });
});

describe('nothing else changes', () => {
  test.each([
    ['a.snap( /* why */ )', 'a.snap(`1` /* why */ )'],
    ['a.snap(({ b }))', 'a.snap(({ b }), `1`)'],
    ['a.snap(\n  { b }, // why\n)', 'a.snap(\n  { b }, `1` // why\n)'],
    ['a?.snap<T>()!', 'a?.snap<T>(`1`)!'],
    ['a.snap(undefined)', 'a.snap(`1`)'],
    ["a['snap']()", "a['snap'](`1`)"],
    ['#!/bin/node\nconst b = <T>c;   a.snap()', '#!/bin/node\nconst b = <T>c;   a.snap(`1`)'],
    ['type B = {| c: ?D |}; a(<b>😀</b>).snap()', 'type B = {| c: ?D |}; a(<b>😀</b>).snap(`1`)'],
    ['@tag class B { accessor c = 1 }; a.snap()', '@tag class B { accessor c = 1 }; a.snap(`1`)'],
    [
      "import b from './b.json' with { type: 'json' }; a.snap()",
      "import b from './b.json' with { type: 'json' }; a.snap(`1`)",
    ],
    ['with (b) { var await = 010; a.snap() }', 'with (b) { var await = 010; a.snap(`1`) }'],
  ])('in %j', (source, expected) => {
    expect(written(source, '1')).toBe(expected);
  });

  test('in an update', () => {
    expect(written("a.snap({ b: 'c' },  'old' )", '1', { given: 'old' })).toBe(
      "a.snap({ b: 'c' },  `1` )",
    );
  });

  test('in UTF-16', () => {
    expect(written('\ufeffa.snap()', 'é', { encoding: 'utf16le' })).toBe('\ufeffa.snap(`é`)');
  });
});

test.each([
  ['{\n\ta.snap()\n}', '{\n\ta.snap(`\n\t\tb\n\n\t\tc\n\t`)\n}'],
  [
    '{\n    await a\n        .snap()\n}',
    '{\n    await a\n        .snap(`\n        b\n\n        c\n    `)\n}',
  ],
])('the indentation of %j is followed', (source, expected) => {
  expect(written(source, 'b\n\nc')).toBe(expected);
});

test.each([
  ["a.snap('other')", { given: 'old' }, 'line 1 holds another snapshot than the call that ran'],
  ['a.snap(`1`)', {}, 'line 1 holds another snapshot than the call that ran'],
  ['a.snap(text)', { given: 'old' }, 'line 1 does not give its snapshot as a plain string'],
  ['a.snap(`$' + '{b}`)', { given: 'old' }, 'line 1 does not give its snapshot as a plain string'],
  ['a.snap(...rest)', {}, 'line 1 does not give its snapshot as a plain string'],
  ['snap(a.other())', {}, 'line 1 has no call of .snap()'],
  ['// é\na.snap()', { encoding: 'latin1' }, 'line 1 is not UTF-8'],
  ['a.snap() }{', {}, 'it is not JavaScript'],
])('%j is refused', (source, options, message) => {
  expect(() => written(source, '1', options)).toThrow(message);
});

test('a call that is reached again takes the same text, and no other', () => {
  const path = join(scratchFolder(), 'a.js');
  writeFileSync(path, 'a.snap()');
  const file = new SourceFile(path);
  const add = (snapshot) =>
    file.add({ path, line: 1, column: 3 }, { snapshot, given: undefined, matcherName: 'snap' });
  add('1');
  add('1');
  expect(() => add('2')).toThrow('is reached with different values');
  file.save();
  expect(readFileSync(path, 'utf8')).toBe('a.snap()');
});
