import { stripVTControlCharacters } from 'node:util';
import { fn } from '@tellwhy/mock';
import { afterEach, describe, expect, test } from 'vitest';
import { failureOf } from '../../test/failure-of.ts';
import { configure, expect as tellwhy } from '../index.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const messageOf = async (assertion) => (await failureOf(assertion)).getErrorMessage().toString();

afterEach(() => configure({ expand: undefined }));

describe('values that print alike get their cause', () => {
  const classNamed = () => class Price {};
  const ring = (length) => {
    const nodes = times(length, () => ({}));
    return Object.assign(nodes[0], {
      next: length === 1 ? nodes[0] : Object.assign(nodes[1], { next: nodes[0] }),
    });
  };
  const node = (outerHTML) => ({ nodeType: 1, nodeName: 'P', outerHTML, isEqualNode: () => false });
  class Slug {
    toJSON() {
      return 'sale';
    }
  }
  tellwhy.addEqualityTesters([(a) => (a?.isRefused === true ? false : undefined)]);

  test.each([
    ['zero', 'toEqual', 0, -0],
    ['rounding', 'toEqual', 0.1 + 0.2, 0.3],
    ['dates', 'toEqual', new Date(7_200_000), new Date(0)],
    ['invalid dates', 'toEqual', new Date(Number.NaN), new Date(Number.NaN)],
    ['types', 'toEqual', '1', 1],
    ['a boxed value', 'toEqual', Object(1), 1],
    ['tags', 'toEqual', Object.create({ [Symbol.toStringTag]: 'Module' }), {}],
    ['toJSON', 'toEqual', new Slug(), 'sale'],
    ['functions', 'toEqual', function onPress() {}, function onPress() {}],
    ['symbols', 'toEqual', Symbol('id'), Symbol('id')],
    ['a class', 'toStrictEqual', new Slug(), {}],
    ['no prototype', 'toStrictEqual', Object.create(null), {}],
    ['two classes of one name', 'toStrictEqual', new (classNamed())(), new (classNamed())()],
    ['a hole', 'toStrictEqual', new Array(1), [undefined]],
    ['holes at the end', 'toStrictEqual', new Array(2), new Array(1)],
    ['an undefined key', 'toStrictEqual', { note: undefined }, {}],
    ['a named key on an array', 'toEqual', Object.assign([1], { cursor: 'c4' }), [1]],
    [
      'the order of named keys',
      'toStrictEqual',
      Object.assign([], { a: 1, b: 2 }),
      Object.assign([], { b: 2, a: 1 }),
    ],
    ['an inherited key', 'toEqual', Object.create({ a: 1 }), { a: 1 }],
    [
      'a key that is not enumerable',
      'toEqual',
      Object.defineProperty({}, 'a', { value: 1 }),
      { a: 1 },
    ],
    ['look-alike members', 'toEqual', new Set([{}, {}]), new Set([{}])],
    ['a cycle', 'toEqual', ring(1), ring(2)],
    ['DOM nodes', 'toEqual', node('<p class="a">Hi</p>'), node('<p class="b">Hi</p>')],
    ['a tester', 'toEqual', { isRefused: true }, { isRefused: true }],
    ['floats', 'toEqual', Float32Array.of(1, 0), Float32Array.of(1, -0)],
    ['a zero-width space', 'toEqual', 'a\u200bb', 'ab'],
    ['a Cyrillic letter', 'toEqual', 'p\u0430y', 'pay'],
    ['normalisation', 'toEqual', 'cafe\u0301', 'caf\u00e9'],
    ['line endings', 'toEqual', 'a\r\nb', 'a\nb'],
    ['a trailing space', 'toEqual', 'a ', 'a'],
    ['a final line break', 'toEqual', 'a\n', 'a'],
  ])('%s', async (_, matcher, received, expected) => {
    expect(
      await messageOf(() => tellwhy({ it: received })[matcher]({ it: expected })),
    ).toMatchSnapshot();
  });
});

test('paths are spelled as code would spell them', async () => {
  const value = (leaf) => ({
    'a-b': leaf,
    [Symbol.for('id')]: leaf,
    stock: new Map([[{ id: 1 }, leaf]]),
    tags: new Set([0, [leaf]]),
  });
  expect(await messageOf(() => tellwhy(value(1)).toEqual(value(2)))).toMatchInlineSnapshot(`
    "expect(received).toEqual(expected) // deep equality

    4 differences (- expected, + received)

    ["a-b"]
    - 2
    + 1

    stock.get({ id: 1 })
    - 2
    + 1

    [...tags][1][0]
    - 2
    + 1

    [Symbol(id)]
    - 2
    + 1

    Received: { "a-b": 1, stock: Map { { id: 1 } => 1 }, tags: Set { 0, [1] }, [Symbol(id)]: 1 }"
  `);
});

test('what matched, was not asked about, or is ignored, is not marked (vitest-dev/vitest#9046, jestjs/jest#4888)', async () => {
  const received = { note: undefined, tasks: [{ id: 't1', done: false, owner: 'Ada' }] };
  const pattern = {
    tasks: tellwhy.arrayContaining([
      tellwhy.objectContaining({ id: tellwhy.any(String), done: true }),
    ]),
  };
  expect(await messageOf(() => tellwhy(received).toEqual(pattern))).toMatchInlineSnapshot(`
    "expect(received).toEqual(expected) // deep equality

    1 difference (- expected, + received)

    tasks[0].done  in the nearest candidate { id: "t1", … }
    - true
    + false

    Received: { note: undefined, tasks: [{ id: "t1", done: false, owner: "Ada" }] }"
  `);
});

test('the nearest call is found among thousands, by how much differs (enzymejs/enzyme#2267)', async () => {
  const log = fn();
  for (let beat = 0; beat < 5000; beat++)
    log('tick', beat === 3210 ? { level: 'warn', code: 7, text: 'low', tag: 'x' } : beat);
  expect(
    await messageOf(() =>
      tellwhy(log).toHaveBeenCalledWith('tick', { level: 'info', code: 8, text: 'low', tag: 'x' }),
    ),
  ).toMatchInlineSnapshot(`
    "expect(jest.fn()).toHaveBeenCalledWith(...expected)

    No call matches. The nearest is call 3211 of 5000.

    2 differences (- expected, + received)

    arguments[1].level  in { code: 7, … }
    - "info"
    + "warn"

    arguments[1].code
    - 8
    + 7

    Expected:  "tick", { level: "info", code: 8, text: "low", tag: "x" }
    Call 3210: "tick", 3209
    Call 3211: "tick", { level: "warn", code: 7, text: "low", tag: "x" }
    Call 3212: "tick", 3211

    Number of calls: 5000"
  `);
});

test('a rejection with a plain object is shown (jestjs/jest#12024)', async () => {
  expect(
    await messageOf(() =>
      tellwhy(Promise.reject({ message: 'no funds' })).rejects.toThrow('no card'),
    ),
  ).toMatchInlineSnapshot(`
    "expect(received).rejects.toThrow(expected)

    Expected substring: "no card"
    Received value:     { message: "no funds" }

    The promise settled with a value that is not an Error."
  `);
});

test('a long text is folded around its changes', async () => {
  const text = (first, second) =>
    `${'lorem ipsum '.repeat(50)}${first} ${'dolor sit '.repeat(50)}${second} amet`;
  expect(
    await messageOf(() => tellwhy(text('red', 'up')).toBe(text('blue', 'down'))),
  ).toMatchInlineSnapshot(`
    "expect(received).toBe(expected) // Object.is equality

    Differs at character 600.

    Expected: "…m ipsum lorem ipsum lorem ipsum blue dolor sit dolor sit dolor sit d…t dolor sit dolor sit dolor sit down amet"
    Received: "…m ipsum lorem ipsum lorem ipsum red dolor sit dolor sit dolor sit d…t dolor sit dolor sit dolor sit up amet""
  `);
});

test('a matcher of the user explains itself at its path', async () => {
  tellwhy.extend({
    toBeEven: (received) => ({ pass: received % 2 === 0, message: () => `${received} is odd` }),
  });
  const short = {
    asymmetricMatch: (text) => text.length < 3,
    explainMismatch: (text) => `${text.length} letters are too many`,
    toString: () => 'Short',
  };
  expect(
    await messageOf(() =>
      tellwhy({ count: 3, code: 'ABCD' }).toEqual({ count: tellwhy.toBeEven(), code: short }),
    ),
  ).toMatchInlineSnapshot(`
    "expect(received).toEqual(expected) // deep equality

    2 differences (- expected, + received)

    count
    - toBeEven<>
    + 3
      │ 3 is odd

    code
    - Short
    + "ABCD"
      │ 4 letters are too many"
  `);
});

describe('size', () => {
  const wide = (letter) => times(300, (at) => `${letter.repeat(3000)}${at}`);

  test.each([
    [
      '5,000 records for none (jestjs/jest#6976)',
      () => tellwhy(times(5000, (id) => ({ id }))).toEqual([]),
    ],
    ['long texts of wide characters', () => tellwhy(wide('茶')).toEqual(wide('\u200b'))],
    [
      'texts with no line in common',
      () => tellwhy(wide('a').join('\n')).toBe(wide('b').join('\n')),
    ],
    [
      'long keys',
      () => tellwhy(Object.fromEntries(wide('k').map((key) => [key, wide('v')]))).toEqual({}),
    ],
    [
      'the message of a matcher',
      () =>
        tellwhy([1]).toEqual([
          { asymmetricMatch: () => false, explainMismatch: () => wide('x').join('\n') },
        ]),
    ],
    ['a value that is only printed', () => tellwhy(times(300, () => wide('x'))).toBeNull()],
  ])('%s stay under 20 kB, and say what is left out', async (_, assertion) => {
    const error = await failureOf(assertion);
    expect(Buffer.byteLength(error.getErrorMessage('ansi').toString())).toBeLessThan(20_000);
    expect(error.message).toMatch(/\d more\b/);
  });

  test('expand shows more', async () => {
    const assertion = () => tellwhy(times(100, String)).toEqual(times(100, (at) => `#${at}`));
    expect(await messageOf(assertion)).not.toContain('"#99"');
    configure({ expand: true });
    expect(await messageOf(assertion)).toContain('"#99"');
  });

  test('a wrong setting is refused', () => {
    expect(() => configure({ expnad: true })).toThrow(
      'configure() has no option "expnad". The options are: expand',
    );
    expect(() => configure({ expand: 1 })).toThrow(
      'The option expand cannot be 1. Its values are: true, false.',
    );
  });
});

describe('the error', () => {
  const hostile = '<script>\u001b[2J\r';

  test("keeps a user's text from driving a terminal or a page, wherever it comes from", async () => {
    const named = Object.defineProperty(class {}, 'name', { value: hostile });
    const value = {
      [hostile]: [
        hostile,
        Symbol(hostile),
        new named(),
        named,
        new Error(hostile),
        new RegExp(hostile.replace('[', '[]')),
      ],
    };
    const mock = fn().mockName(hostile);
    mock(value);
    for (const assertion of [
      () => tellwhy(value).toEqual({}),
      () => tellwhy(mock).not.toHaveBeenCalled(),
      () => tellwhy(`${hostile}\n`.repeat(9)).toBe('\n\n'),
    ]) {
      const error = await failureOf(assertion);
      const text = error.getErrorMessage('text').toString();
      expect(text).toContain('<script>\\u001b[2J\\r');
      expect(text).not.toMatch(/(?!\n)\p{Cc}/u);
      expect(stripVTControlCharacters(error.getErrorMessage('ansi').toString())).toBe(text);
      expect(error.htmlMessage).not.toContain('<script');
    }
  });

  test('has its meanings as tokens, and its values for editors', async () => {
    const [received, expected] = [[{ name: 'Ada', age: 1 }], [{ name: 'Ada', age: 2 }]];
    const error = await failureOf(() => tellwhy(received).toEqual(expected));
    expect(error.getErrorMessage().tokens()).toEqual(
      expect.arrayContaining([
        { text: '[0].age', style: 'path' },
        { text: '"Ada"', style: 'string' },
        { text: '- 2', style: 'expected' },
        { text: '+ 1', style: 'received' },
      ]),
    );
    expect([error.actual, error.expected, error.showDiff, error.name]).toEqual([
      received,
      expected,
      false,
      'AssertionError',
    ]);
  });

  test('follows a change to its message', async () => {
    const error = await failureOf(() => tellwhy(1).toBe(2));
    error.message = 'Timed out: \u001b[31mno\u001b[39m';
    expect(error.getErrorMessage().tokens()).toEqual([
      { text: 'Timed out: ', style: 'plain' },
      { text: 'no', style: 'received' },
    ]);
  });
});
