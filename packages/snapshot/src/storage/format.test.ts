import fc from 'fast-check';
import * as prettier from 'prettier-3';
import { describe, expect, test } from 'vitest';
import { awkwardText, SEEDED } from '../../test/scratch.ts';
import { parseSnapshots, printSnapshots } from './format.ts';

const anyEntries = fc
  .array(fc.tuple(awkwardText, awkwardText), { maxLength: 4 })
  .map((pairs) => new Map(pairs));

/** What Jest does with the text. */
function executed(text) {
  const exports = Object.create(null);
  new Function('exports', text)(exports);
  return new Map(Object.entries(exports));
}

test('any names and values come back from UTF-8, and mean the same to JavaScript', () => {
  const holds = (entries) => {
    const text = Buffer.from(printSnapshots(entries)).toString();
    expect(parseSnapshots(text)).toMatchObject({ entries, damage: undefined });
    expect(executed(text)).toEqual(entries);
  };
  fc.assert(fc.property(anyEntries, holds), SEEDED);
});

test('a mangled file is damaged at one of its lines, or means what it means to JavaScript', () => {
  const holds = (entries, at, length, insert) => {
    const whole = printSnapshots(entries);
    const from = 55 + (at % (whole.length - 54));
    const text = whole.slice(0, from) + insert + whole.slice(from + length);
    const { damage, entries: read } = parseSnapshots(text);
    if (damage === undefined) expect(read).toEqual(executed(text));
    else expect(damage.line).toBeLessThanOrEqual(text.split('\n').length);
  };
  fc.assert(fc.property(anyEntries, fc.nat(), fc.nat(6), awkwardText, holds), SEEDED);
});

describe('a file reads the same', () => {
  const entries = new Map([
    ['a 1', '\n{\n  "b": "`\\",\n}\n'],
    [`${'long '.repeat(20)}1`, '"c"'],
  ]);
  const text = printSnapshots(entries);

  test.each([
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['with no final line break', text.trimEnd()],
    ["with Jest 29's header", text.replace(/https.*/, 'https://goo.gl/fbAQLP')],
    ['with no header', text.replace(/.*/, '')],
    ['with comments', `/* a\n*/${text}// b`],
    ['in other quotes', text.replace('`a 1`', '"\\x61\\u0020\\u{31}"').replace('`"c"`', `'"c"'`)],
  ])('%s', (_, variant) => {
    expect(parseSnapshots(variant)).toMatchObject({ entries, damage: undefined });
  });

  test.each([{}, { semi: false, printWidth: 20, useTabs: true }])(
    'after Prettier %j',
    async (options) => {
      const pretty = await prettier.format(text, { parser: 'babel', ...options });
      expect(pretty).not.toBe(text);
      expect(parseSnapshots(pretty)).toMatchObject({ entries, damage: undefined });
    },
  );
});

test.each([
  ['<<<<<<< HEAD\nexports[`b 1`] = `1`;\n=======\n>>>>>>> main', 4, 'a merge conflict marker'],
  ['exports[`b 1`] = `\n{\n', 4, 'the file ends in the middle of a snapshot'],
  ['expo', 4, 'the file ends in the middle of a snapshot'],
  ['\nprocess.exit();', 5, '"process.exit();" where exports should be'],
  ['exports[`b 1`] = `\n$' + '{run()}`;', 5, 'code inside a snapshot'],
  ['exports[`b 1`] = `1` + run();', 4, '"+ run();" where ; should be'],
  ['exports[`b 1`] = `\\u12`;', 4, 'an escape that JavaScript does not have'],
  ['exports[`a 1`] = `2`;', 4, 'a second, different snapshot of the same name'],
])('%j is damage', (rest, line, what) => {
  const { damage } = parseSnapshots(printSnapshots(new Map([['a 1', '1']])) + rest);
  expect(damage).toEqual({ line, what });
});

test('a later format is refused', () => {
  expect(parseSnapshots('// Jest Snapshot v2, a link\n').damage?.what).toContain('version 2');
});
