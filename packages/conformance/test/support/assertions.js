import { stripVTControlCharacters } from 'node:util';
import { createValues } from './awkward-values.js';
import { createRandom } from './random.js';
import { kit } from './value-kit.js';

const NO_ARGUMENT = [
  'toBeDefined',
  'toBeUndefined',
  'toBeNull',
  'toBeNaN',
  'toBeTruthy',
  'toBeFalsy',
];
const ORDERINGS = [
  'toBeGreaterThan',
  'toBeGreaterThanOrEqual',
  'toBeLessThan',
  'toBeLessThanOrEqual',
];
const NUMBERS = ['0', '-0', '1', '2', '1.004', '1.006', '-1', '2n', 'NaN', 'Infinity', '-Infinity'];
const TEXTS = ["''", "'a'", "'ab'", "'b'", "'a.b'"];
const PATTERNS = [...TEXTS, '/a/', '/^b/', '/B/i', '{ test: () => true }'];
const CLASSES = ['Error', 'TypeError', 'h.Oops', 'h.Foo', 'Object', 'Array', 'Set'];
const PATH_PIECES = [
  'a',
  'b',
  'c',
  '.',
  '.',
  '.',
  '[0]',
  '[1]',
  '0',
  'length',
  'toString',
  '[a]',
  ']',
];
const PATH_KEYS = ["'a'", "'b'", "'a.b'", '0', '1', "''", 'h.S', "'length'"];

/** The source text of assertion number `seed`. */
export function assertionFor(seed, { isFlipped = false, ...options } = {}) {
  const random = createRandom(seed);
  const { below, chance, pick, times } = random;
  const values = createValues(random, options);
  const { received, expected } = values.pair();
  const mostly = (texts) => (chance(0.9) ? pick(texts) : values.leaf());
  const beside = (text) => [...times(1, values.leaf), text, ...times(1, values.leaf)];
  const count = () => mostly(['0', '1', '1', '2', '3']);
  const calls = () =>
    `h.called(fn, [${[...times(1, () => `[${times(2, values.leaf)}]`), `[${received}]`, ...times(1, () => '[]')]}])`;
  const results = () => `h.returned(fn, [${beside(received)}])`;
  const args = () => (chance(0.85) ? [expected] : times(2, () => pick([expected, 'undefined'])));
  const error = (text) =>
    pick([
      `new ${pick(CLASSES.slice(0, 3))}(${pick(TEXTS)})`,
      `new Error('a', { cause: ${text} })`,
      `{ message: 'a', cause: ${text} }`,
      "{ message: 'a' }",
      text,
    ]);
  const path = () =>
    chance(0.6)
      ? `'${times(4, () => pick(PATH_PIECES)).join('')}'`
      : mostly([`[${times(2, () => pick(PATH_KEYS))}]`]);
  const equality = (name) => () => [received, name, [expected]];

  const makers = [
    ...[
      'toEqual',
      'toEqual',
      'toEqual',
      'toEqual',
      'toStrictEqual',
      'toStrictEqual',
      'toStrictEqual',
      'toBe',
    ].map(equality),
    ...['toMatchObject', 'toMatchObject', 'toMatchObject'].map(equality),
    () => [`{ k: ${received}, z: 1 }`, 'toMatchObject', [`{ k: ${expected} }`]],
    () => [`{ k: ${received}, z: 1 }`, 'toEqual', [`expect.objectContaining({ k: ${expected} })`]],
    () => [values.leaf(), pick(NO_ARGUMENT), chance(0.9) ? [] : [values.leaf()]],
    () => [mostly(NUMBERS), pick(ORDERINGS), [mostly(NUMBERS)]],
    () => [
      mostly(NUMBERS),
      'toBeCloseTo',
      [mostly(NUMBERS), ...times(1, () => pick(['0', '2', '5', '-1', 'undefined', "'1'", 'null']))],
    ],
    () => [received, 'toBeInstanceOf', [mostly(CLASSES)]],
    () => [received, 'toHaveLength', [count()]],
    () => [mostly(TEXTS), 'toMatch', [mostly(PATTERNS)]],
    () => [
      mostly([...TEXTS, `[${times(3, values.leaf)}]`, `new Set([${times(3, values.leaf)}])`]),
      'toContain',
      [mostly([...TEXTS, ...NUMBERS])],
    ],
    () => [
      mostly([`[${beside(received)}]`, `new Set([${beside(received)}])`]),
      'toContainEqual',
      [expected],
    ],
    () => [received, 'toHaveProperty', [path(), ...times(2, values.leaf)]],
    () => [
      `{ a: [${received}] }`,
      'toHaveProperty',
      [pick(["'a[0]'", "'a.0'", "['a', 0]"]), expected],
    ],
    () => [
      mostly([
        `h.throwing(${error(received)})`,
        `h.throwing(${error(received)})`,
        '() => 1',
        error(received),
      ]),
      'toThrow',
      times(1, () =>
        mostly([pick(PATTERNS), pick(CLASSES), error(expected), error(expected), values.matcher()]),
      ),
    ],
    () => [
      mostly([calls(), 'fn()']),
      pick(['toHaveBeenCalled', 'toHaveReturned']),
      chance(0.9) ? [] : [values.leaf()],
    ],
    () => [mostly([results()]), pick(['toHaveBeenCalledTimes', 'toHaveReturnedTimes']), [count()]],
    () => [
      mostly([calls()]),
      pick(['toHaveBeenCalledWith', 'toHaveBeenCalledWith', 'toHaveBeenLastCalledWith']),
      args(),
    ],
    () => [mostly([calls()]), 'toHaveBeenNthCalledWith', [count(), ...args()]],
    () => [mostly([results()]), pick(['toHaveReturnedWith', 'toHaveLastReturnedWith']), [expected]],
    () => [mostly([results()]), 'toHaveNthReturnedWith', [count(), expected]],
  ];

  const [value, name, given] = makers[below(makers.length)]();
  const call = `${chance(0.3) !== isFlipped ? '.not' : ''}.${name}(${given.join(', ')})`;
  if (chance(0.88)) return `expect(${value})${call}`;
  const way = pick(['resolves', 'rejects']);
  const promise =
    (way === 'resolves') === chance(0.9) ? `Promise.resolve(${value})` : `h.rejected(${value})`;
  return `expect(${mostly([promise, promise, promise, `(p => () => p)(${promise})`])}).${way}${call}`;
}

/** Runs an assertion, and gives `pass`, `fail`, or `crash` when the library ran out of stack. */
export async function outcomeOf(source, { expect, fn }) {
  try {
    await new Function('expect', 'fn', 'h', 'a', 'b', `return ${source}`)(expect, fn, kit, [], []);
    return { verdict: 'pass' };
  } catch (error) {
    const message = String(error?.message);
    const firstLine = stripVTControlCharacters(message).split('\n', 1)[0];
    return {
      verdict: message.startsWith('Maximum call stack') ? 'crash' : 'fail',
      firstLine,
      error,
    };
  }
}
