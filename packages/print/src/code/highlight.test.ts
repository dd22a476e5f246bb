import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatCode, formatErrorCode, highlightCode } from '../index.ts';

const KINDS =
  'keyword type class interface enum string number function variable parameter comment regularExpression property'.split(
    ' ',
  );

/** The words of each kind, in their order. */
function wordsOf(code) {
  const words = {};
  const note = (kind) => (text) => {
    words[kind] = `${words[kind] ?? ''} ${text}`.trim();
    return text;
  };
  highlightCode(code, Object.fromEntries(KINDS.map((kind) => [`${kind}Color`, note(kind)])));
  return words;
}

test('TypeScript is told apart by its syntax', () => {
  const code = `
    interface Shape { area(scale: number): Unit }
    enum Side { Left }
    class Box<T> extends Base {
      #size = 1n; // a field
      get label() { return this.#size + /x/g.source; }
    }
    export async function open({ type }: Shape, ...rest) {
      const from = 'a';
      return new Box(type, from, rest.length, Side.Left, open());
    }`;
  expect(wordsOf(code)).toEqual({
    keyword: 'interface enum class extends get return this export async function const return new',
    interface: 'Shape',
    enum: 'Side Left Side',
    class: 'Box Base Box',
    type: 'number Unit T Shape',
    function: 'area open open',
    parameter: 'scale type rest type rest',
    variable: 'from from',
    property: '# size label # size source length Left',
    number: '1n',
    string: "'a'",
    regularExpression: '/x/g',
    comment: '// a field',
  });
});

test('a local name hides a parameter', () => {
  expect(wordsOf('(a) => { { const a = 1; a; } a; }')).toMatchObject({
    parameter: 'a a',
    variable: 'a a',
  });
});

test('JSX and type assertions both parse', () => {
  expect(wordsOf('<List size={n}><li>if</li></List>')).toEqual({
    class: 'List List',
    property: 'size',
    variable: 'n',
    keyword: 'li li',
  });
  expect(wordsOf('<Price>value')).toEqual({ type: 'Price', variable: 'value' });
});

test('code that does not parse is coloured by its tokens', () => {
  expect(wordsOf("} else if (user.type === 'a) { run(")).toMatchObject({
    keyword: 'else if',
    property: 'type',
  });
});

test('a scheme changes only what it names, and the narrower name wins', () => {
  const scheme = {
    propertyColor: (text) => `(${text})`,
    propertyAssignmentColor: (text) => `[${text}]`,
  };
  const code = highlightCode('x = { a: y.b }', scheme);
  expect(stripVTControlCharacters(code)).toBe('x = { [a]: y.(b) }');
  expect(code).toContain('\u001b[38;5;208mx\u001b[39m');
});

test('without its colours, the result is the input', () => {
  const pieces = [
    'const ',
    'a',
    '<',
    '>',
    '</',
    '`',
    '${',
    '}',
    '{',
    '/',
    '/*',
    '*/',
    '//',
    '"',
    '\\',
    '\n',
    '\r\n',
    '#',
    '😀',
    '(',
    ')',
    '=>',
    ':',
    '$&',
    '\ufeff',
    '1',
    ';',
  ];
  const code = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }),
    fc.string({ unit: 'grapheme' }),
  );
  fc.assert(
    fc.property(
      code,
      (text) => void expect(stripVTControlCharacters(highlightCode(text))).toBe(text),
    ),
    { seed: 1, numRuns: 2000 },
  );
  const deep = `${'['.repeat(50_000)}${']'.repeat(50_000)}`;
  expect(highlightCode(deep)).toBe(deep);
});

describe('the formatters', () => {
  test('lines are numbered after startLine', () => {
    expect(formatCode('a\r\nb', { padding: 6, startLine: 8 })).toBe('  9 | a\n 10 | b');
  });

  test('the caret stands under its column, whatever the colours, tabs and wide characters', () => {
    const code = highlightCode("let a;\n\tsay('茶', b);");
    expect(
      stripVTControlCharacters(
        formatErrorCode({ code, line: 2, column: 11, startLine: 0, padding: 0 }),
      ),
    ).toBe(['  1 | let a;', "> 2 | \tsay('茶', b);", '    | \t          ^'].join('\n'));
  });

  test('a colour that spans lines leaves the gutter alone, and other controls are spelled out', () => {
    expect(formatCode('\u001b[31ma\nb\u001b[39m\u001b[2J', { padding: 0 })).toBe(
      '1 | \u001b[31ma\u001b[0m\n2 | \u001b[31mb\u001b[39m\\u001b[2J',
    );
  });

  test.each([
    [
      () => formatErrorCode({ code: 'a', line: 2, column: 1 }),
      'line must be a whole number, from 1 to 1. It was 2.',
    ],
    [
      () => formatErrorCode({ code: 'a', line: 1, column: 0 }),
      'column must be a whole number, 1 or more. It was 0.',
    ],
    [() => formatCode(null), 'The code must be a string. It was null.'],
    [
      () => highlightCode('a', { keywordColor: 'red' }),
      "The scheme's keywordColor must be a function.",
    ],
  ])('bad input is refused: %s', (use, message) => {
    expect(use).toThrow(message);
  });
});
