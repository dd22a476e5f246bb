import { createRandom } from '../../conformance/test/support/random.js';

// Generated sentences. Each value is made by a recipe, because each library needs its own `expect.it`.

class Point {
  constructor(x) {
    this.x = x;
  }
}

function Legacy(x) {
  this.x = x;
}

const SYMBOL = Symbol('s');
const KEYS = ['a', 'b', 'c', 'length', 'message', '0'];
const TEXTS = [
  '',
  'a',
  'b',
  'ab',
  'abc',
  'B c',
  '1',
  'message',
  'utf8',
  'hex',
  'string',
  'object',
  'array',
  'Error',
];
const NUMBERS = [0, -0, 1, 2, 3, -1, 1.5, 1e-10, Number.POSITIVE_INFINITY];

const FUNCTIONS = [
  () => 1,
  (value) => value,
  (a, b) => a - b,
  () => {
    throw new TypeError('abc');
  },
  () => {
    throw 'a';
  },
  async () => ({ a: 1 }),
  () => Promise.reject(new Error('abc')),
  (...args) => args.at(-1)(null, 1),
  (...args) => setTimeout(args.at(-1), 0, new Error('a')),
  (...args) => args.at(-1)(args.at(-1)()),
  Legacy,
  Object,
  Array,
  Error,
  TypeError,
];

const EXPECTATIONS = [
  ['to be a number'],
  ['to be truthy'],
  ['not to be empty'],
  ['to be undefined'],
  ['to equal', 1],
  ['to satisfy', { a: 1 }],
  ['to be greater than', 1],
  ['to have length', 1],
  ['to match', /a/],
  ['when called', 'to be', 1],
];

function rejected(reason) {
  const promise = Promise.reject(reason);
  promise.catch(() => {});
  return promise;
}

/** Makers of values, by the name of a type. With the same `seed`, they make equal values. */
function makersFor(seed, expect, isSubject) {
  const random = createRandom(seed);
  const { pick } = random;
  let depth = 0;
  const some = (make) => {
    depth++;
    const values = Array.from({ length: depth > 2 ? 0 : pick([0, 1, 1, 2, 3]) }, make);
    depth--;
    return values;
  };
  const any = () => makers[pick(depth > 0 ? INSIDE : ALL)]();
  const fields = () => Object.fromEntries(some(() => [pick([...KEYS, SYMBOL]), any()]));
  const makers = {
    any,
    undefined: () => undefined,
    null: () => null,
    boolean: () => pick([true, false]),
    number: () => pick(NUMBERS),
    NaN: () => Number.NaN,
    BigInt: () => pick([0n, 1n, -2n]),
    string: () => pick(TEXTS),
    Symbol: () => SYMBOL,
    regexp: () => new RegExp(pick(['a', '^b', 'c$', '.']), pick(['', 'i'])),
    date: () => new Date(pick([0, 1000])),
    function: () => pick(FUNCTIONS),
    Error: () => Object.assign(new (pick([Error, TypeError]))(pick(TEXTS)), pick([{}, { a: 1 }])),
    UnexpectedError: () => makers.Error(),
    Promise: () =>
      pick([(value) => Promise.resolve(value), rejected])(pick([1, 'a', { a: 1 }, new Error('a')])),
    Buffer: () => Buffer.from(pick(TEXTS)),
    binaryArray: () => pick([Buffer, Uint8Array, Int16Array]).from(some(() => pick([1, 2]))),
    Set: () => new Set(some(any)),
    array: () => pick([() => some(any), () => some(makers.number), () => some(makers.string)])(),
    irregular: () =>
      Object.assign(new Array(pick([0, 2])), pick([{ 0: 1 }, { a: 1 }, { a: undefined }])),
    arguments: () => Reflect.apply(Function('return arguments'), null, some(any)),
    'array-like': () => makers[pick(['array', 'array', 'irregular', 'arguments', 'binaryArray'])](),
    object: () => pick([fields, fields, fields, makers.instance, makers.array])(),
    instance: () =>
      pick([
        () => new Point(any()),
        () => Object.create(null),
        () => Object.create({ a: 1 }),
        () => Object.freeze({ a: 1 }),
      ])(),
    wrapperObject: any,
    type: () => expect.getType(pick(['string', 'object', 'array'])),
    'expect.it': () =>
      isSubject
        ? null
        : pick([(it) => it, (it) => it.and('to be truthy'), (it) => it.or('to be a string')])(
            expect.it(...pick(EXPECTATIONS)),
          ),
    expectation: () => pick(EXPECTATIONS),
  };
  return makers;
}

const INSIDE = [
  'number',
  'number',
  'string',
  'string',
  'object',
  'object',
  'array',
  'undefined',
  'null',
  'boolean',
  'regexp',
  'date',
  'Error',
  'Set',
  'expect.it',
  'function',
];
const ALL = [...INSIDE, 'NaN', 'BigInt', 'Symbol', 'Promise', 'Buffer', 'array-like', 'instance'];

/** The arguments of `expect` for one of Unexpected's `signatures`. Most are of the types that it takes. */
export function sentenceFor(seed, signatures, expect) {
  const random = createRandom(seed);
  const { testDescriptionString, subject, args } = random.pick(random.pick(signatures));
  // A twin is the subject again, but for an `expect.it` where that has `null`.
  const [ofSubject, twin, other] = [1e7, 1e7, 2e7].map((offset, index) =>
    makersFor(seed + offset, expect, index === 0),
  );
  const typeOr = ({ name }) => (random.chance(0.2) ? 'any' : name);
  const subjectType = typeOr(subject.type);
  const values = args.flatMap(({ type, minimum, maximum }, index) => {
    if (type.name === 'assertion') return other.expectation();
    if (args[index - 1]?.type.name === 'assertion') return [];
    const isTwin = ['any', subjectType].includes(type.name) && random.pick([0, 1]);
    const length = Math.min(maximum, minimum + random.pick([0, 1]));
    return Array.from({ length }, () => (isTwin ? twin[subjectType]() : other[typeOr(type)]()));
  });
  return [ofSubject[subjectType](), testDescriptionString, ...values];
}

/** Whether it holds. One that waits for a callback in vain does not. */
export async function verdictOf(expect, sentence) {
  try {
    const result = expect(...sentence);
    if (!result.isPending()) return true;

    return await Promise.race([result.then(() => true), afterSomeTimers()]);
  } catch (error) {
    // Reading it is a part of the test.
    return String(error?.message).includes('writing its message threw') ? error.message : false;
  }
}

/** Counted in turns of the event loop, which a busy machine does not shorten. */
async function afterSomeTimers() {
  for (let turn = 0; turn < 6; turn++) await new Promise((resolve) => setTimeout(resolve, 1));
  return false;
}
