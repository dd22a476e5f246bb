import { createSecretKey } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { fn } from '@tellwhy/mock';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failureOf } from '../../test/failure-of.ts';
import { AssertionError, configure, expect as tellwhy } from '../index.ts';

afterEach(() => {
  configure({ strict: undefined });
  tellwhy.extractExpectedAssertionsErrors();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

class Price {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get doubled() {
    return new Price(2 * this.#cents);
  }
  get broken() {
    throw new Error('gone');
  }
}

class Token {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
}

class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}
const boxed = (depth, value) => (depth === 0 ? value : new Box(boxed(depth - 1, value)));

class Tagged extends Set {
  constructor(label) {
    super();
    this.label = label;
  }
}

const throwing = (value) => () => {
  throw value;
};
const hidden = (object, key, value) => Object.defineProperty(object, key, { value });

function calledWith(...args) {
  const mock = fn((value) => value);
  mock(...args);
  return mock;
}

/** Each makes a value from 1 or 2. The two pass for equal by default. */
const UNSEEN = {
  'a private field behind a getter (jestjs/jest#13535)': (n) => new Price(n),
  'a private field behind six getters': (n) => boxed(5, new Price(n)),
  'a closure behind an own getter': (n) =>
    Object.defineProperty(new Token(''), 'n', { get: () => n }),
  'a private field behind toString': (n) => new Token(`t${n}`),
  'a boxed bigint': (n) => Object(BigInt(n)),
  'an ArrayBuffer (jestjs/jest#6109)': (n) => Uint8Array.of(n).buffer,
  'a DataView': (n) => new DataView(Uint8Array.of(0, n).buffer, 1),
  'a SharedArrayBuffer': (n) => new Uint8Array(new SharedArrayBuffer(1)).fill(n).buffer,
  'a field of a Date (oven-sh/bun#33068)': (n) => Object.assign(new Date(0), { zone: n }),
  'a WeakRef (denoland/deno#10824)': (n) => new WeakRef([Math, JSON, Reflect][n]),
  'an Intl.Locale': (n) => new Intl.Locale(['', 'en', 'fr'][n]),
  'an Intl.NumberFormat': (n) => new Intl.NumberFormat('en', { maximumFractionDigits: n }),

  'a field of an error (jestjs/jest#13232)': (n) => Object.assign(new Error('a'), { status: n }),
  'a hidden field of an error': (n) => hidden(new Error('a'), 'status', n),
  'the class of an error': (n) => new [Error, TypeError, RangeError][n]('a'),
  'the cause of an error': (n) => new Error('a', { cause: new Error(`${n}`) }),
  'the errors of an AggregateError': (n) => new AggregateError([n], 'a'),
  'the name of a DOMException': (n) => new DOMException('a', ['', 'AbortError', 'TimeoutError'][n]),
  'an error of another realm': (n) => runInNewContext(`new Error('${n}')`),
  'members that are matched twice (jestjs/jest#7975)': (n) => new Set([{ row: 1 }, { row: n }]),
  'keys that are matched twice': (n) =>
    new Map([
      [{ row: 1 }, 0],
      [{ row: n }, 0],
    ]),
};

const COMPARERS = {
  toEqual: (a, b) => tellwhy({ at: [a] }).toEqual({ at: [b] }),
  toMatchObject: (a, b) => tellwhy({ at: a, more: 1 }).toMatchObject({ at: b }),
  toHaveProperty: (a, b) => tellwhy({ at: a }).toHaveProperty('at', b),
  toContainEqual: (a, b) => tellwhy([0, a]).toContainEqual(b),
  toBeOneOf: (a, b) => tellwhy(a).toBeOneOf([0, b]),
  toHaveBeenCalledWith: (a, b) => tellwhy(calledWith(b)).toHaveBeenCalledWith(a),
  toHaveBeenNthCalledWith: (a, b) => tellwhy(calledWith(b)).toHaveBeenNthCalledWith(1, a),
  toHaveLastReturnedWith: (a, b) => tellwhy(calledWith(b)).toHaveLastReturnedWith(a),
  toHaveResolvedWith: (a, b) => tellwhy(calledWith(b)).toHaveResolvedWith(a),
  toThrow: (a, b) => tellwhy(throwing({ at: a })).toThrow(tellwhy.objectContaining({ at: b })),
  arrayContaining: (a, b) => tellwhy([0, a]).toEqual(tellwhy.arrayContaining([b])),
  'expect.toEqual': (a, b) => tellwhy([a]).toEqual([tellwhy.toEqual(b).or(null)]),
  'a Map': (a, b) => tellwhy(new Map([[1, a]])).toEqual(new Map([[1, b]])),
};

describe.each(Object.keys(UNSEEN))('%s', (kind) => {
  test('is seen by every matcher that compares, and only in strict mode', async () => {
    const make = UNSEEN[kind];
    for (const [name, compare] of Object.entries(COMPARERS)) {
      configure({ strict: false });
      compare(make(1), make(2));
      configure({ strict: true });
      compare(make(1), make(1));
      const error = await failureOf(() => compare(make(1), make(2)));
      expect(error, name).toBeInstanceOf(AssertionError);
      expect(error.message, name).toContain('Strict mode: this passes only because');
      expect([error.matcherResult.pass, error.differences.length > 0], name).toEqual([false, true]);
    }
  });
});

test.each([
  ['a promise (nodejs/node#55198)', () => Promise.resolve(1)],
  ['a WeakMap', () => new WeakMap()],
  ['a Blob', () => new Blob(['a'])],
  ['an async generator', () => (async function* () {})()],
])('%s equals only itself', async (_, make) => {
  const value = make();
  const twin = make();
  for (const key of Object.getOwnPropertySymbols(value)) twin[key] = value[key];
  tellwhy([value]).toEqual([twin]);
  configure({ strict: true });
  tellwhy([value]).toEqual([value]);
  expect((await failureOf(() => tellwhy([value]).toEqual([twin]))).differences).toMatchObject([
    { path: [0], kind: 'opaque' },
  ]);
});

test.each([
  () => tellwhy(throwing(new Error('a'))).toThrow(''),
  () => tellwhy(throwing(new TypeError('a'))).toThrow(new Error('a')),
  () => tellwhy(throwing({ message: 'a', code: 1 })).toThrow({ message: 'a', code: 2 }),
  () => tellwhy('a').toContain(''),
  () => tellwhy('a').toMatch(/(?:)/),
  () => tellwhy({ a: /x/ }).toMatchObject({ a: /y/ }),
  () => tellwhy({ a: 'text' }).toMatchObject({ a: /y/ }),
  () => tellwhy({ a: new URL('x:a') }).toMatchObject({ a: new URL('x:b') }),
  () => tellwhy({ a: Buffer.from([1, 2]) }).toMatchObject({ a: Buffer.from([1]) }),
  () => tellwhy({ a: 12 }).toMatchObject({ a: {} }),
  () => tellwhy({ a: null }).toMatchObject({ a: {} }),
  () => tellwhy('text').toEqual(tellwhy.arrayContaining([])),
  () => tellwhy(undefined).toEqual(tellwhy.not.arrayContaining([1])),
  () => tellwhy({}).toEqual({ a: tellwhy.not.stringContaining('secret') }),
  () => tellwhy(null).toEqual(tellwhy.objectContaining({})),
  () => tellwhy({}).toEqual(tellwhy.objectContaining(new Map([[1, 1]]))),
  () => tellwhy({ a: new Set([1]) }).toEqual(tellwhy.objectContaining({ a: new Set([2]) })),
  () => tellwhy(null).toEqual(tellwhy.any(Object)),
  () => tellwhy('a').toEqual(tellwhy.stringContaining('')),
  () => tellwhy(new Array(2)).toEqual(tellwhy.arrayOf(tellwhy.any(Number))),
  () => tellwhy(0.7).toEqual(tellwhy.closeTo(0.3, 0.001)),
  () => tellwhy(0.7).toBeCloseTo(0.3, 0.001),
  () => tellwhy([0.7]).toEqual([tellwhy.toBeCloseTo(0.3, 0.001)]),
  () => tellwhy(1).toBeOneOf([]),
  () => tellwhy(1).toSatisfy(async () => false),
  () => tellwhy({ a: 1 }).toSatisfy({ a: () => Promise.resolve(false) }),
  () => tellwhy([1]).toEqual([{ asymmetricMatch: () => Promise.resolve(false) }]),
  () => tellwhy(Object.assign(new Error('a'), { code: undefined })).toStrictEqual(new Error('a')),
  () => tellwhy(Object.assign(Uint8Array.of(1), { rate: 1 })).toStrictEqual(Uint8Array.of(1)),
  () => tellwhy('abc').toHaveProperty('length', 99),
  () => tellwhy(new Set([{ a: undefined }])).toStrictEqual(new Set([{}])),
  () => tellwhy(new Set([1, 2])).toEqual(new Set([tellwhy.any(Number), 'a'])),
  () => tellwhy(new Tagged(1)).toEqual(new Tagged(2)),
  () => tellwhy({ key: createSecretKey('a') }).toMatchObject({ key: createSecretKey('b') }),
  () => tellwhy(new Set(['a'])).toEqual(new Set(['a']), 'a message'),

  () => tellwhy(async () => {}).not.toThrow(),
  () => tellwhy([1]).toEqual([1], [2]),
  () => tellwhy(1).not.toBe(2, 1),
  () => tellwhy(throwing(new Error('a'))).toThrow(Error, 'b'),
  () => tellwhy('ab').toEqual(tellwhy.stringContaining('a', 'z')),
  () => tellwhy(Promise.resolve(new Price(1))).resolves.toEqual(new Price(2)),
])('passes by default, and fails in strict mode: %s', async (assertion) => {
  await assertion();
  configure({ strict: true });
  expect((await failureOf(assertion)).message).toContain('Strict mode');
});

describe('a correct test passes', () => {
  let ticks = 0;
  class Session {
    #ready = Promise.reject(new Error('unhandled')).catch(() => {});
    #stop = () => {};
    get now() {
      return ticks++;
    }
    get ready() {
      return this.#ready;
    }
    get stop() {
      return this.#stop;
    }
    get failing() {
      return Promise.reject(new Error('nobody waits for this'));
    }
    get self() {
      return this;
    }
  }
  const numbers = () => [1, 2].values();

  test.each([
    () => tellwhy(new Session()).toEqual(new Session()),
    () => tellwhy(new Price(1)).toEqual({}),
    () => tellwhy(new Price(1)).toMatchObject({ cents: 1 }),
    () => tellwhy(new Event('a')).toMatchObject({ type: 'a' }),
    () => tellwhy(numbers()).toEqual(numbers()),
    () => tellwhy(createSecretKey('a')).toEqual(createSecretKey('a')),
    () => tellwhy({ a: new Headers({ a: '1' }) }).toMatchObject({ a: new Headers({ A: '1' }) }),
    () => tellwhy(new Set([1, 2])).toEqual(new Set([tellwhy.any(Number), 1])),
    () => tellwhy([new Price(2), new Price(1)]).toContainEqual(new Price(1)),
    () => tellwhy({ a: { b: 1 } }).toMatchObject({ a: {} }),
    () => tellwhy([1]).toEqual(tellwhy.arrayContaining([])),
    () => tellwhy([{ a: 1 }]).toEqual([{ a: 1 }].map(tellwhy.objectContaining)),
    () => tellwhy(throwing(new Error(''))).toThrow(''),
    () => tellwhy(throwing(Object.assign(new Error('a'), { code: 1 }))).toThrow({ message: 'a' }),
    () =>
      tellwhy(throwing(runInNewContext('new TypeError("a")'))).toThrow(
        tellwhy.objectContaining({ message: 'a' }),
      ),
    () => tellwhy(Promise.resolve(1)).resolves.not.toThrow(),
    () => tellwhy(1).toBe(1, undefined),
  ])('%s', async (assertion) => {
    configure({ strict: true });
    await assertion();
    expect(tellwhy.extractExpectedAssertionsErrors()).toEqual([]);
  });

  test("a user's matcher is asked once", () => {
    configure({ strict: true });
    const asymmetricMatch = fn(() => true);
    tellwhy({ a: 1 }).toEqual({ a: { asymmetricMatch } });
    expect(asymmetricMatch.mock.calls).toHaveLength(1);
  });
});

test('a failure stays a failure under .not, although strict mode sees a difference', async () => {
  configure({ strict: true });
  expect(
    (await failureOf(() => tellwhy(new Price(1)).not.toEqual(new Price(2)))).message,
  ).not.toContain('Strict mode');
});

describe('arguments that change after the call (jestjs/jest#8779)', () => {
  test.each([
    ['a key', () => ({ a: [1] }), (value) => value.a.push(2)],
    ['a Map', () => new Map(), (value) => value.set(1, 1)],
    ['a Date', () => new Date(0), (value) => value.setTime(5)],
    ['a Buffer', () => Buffer.from([1]), (value) => value.fill(2)],
    [
      'an instance',
      () => new (class Draft {})(),
      (value) => Object.assign(value, { isSigned: true }),
    ],
  ])('%s', async (_, make, change) => {
    configure({ strict: true });
    const [argument, later] = [make(), make()];
    const save = calledWith({ argument });
    for (const value of [argument, later]) change(value);

    tellwhy(save).toHaveBeenCalledWith({ argument });
    const error = await failureOf(() => tellwhy(save).toHaveBeenCalledWith({ argument: later }));
    expect(error.message).toContain('an argument was changed after the call');
    expect(error.differences[0].path.slice(0, 2)).toEqual([0, 'argument']);
  });

  test.each([
    (draft) => tellwhy.objectContaining({ draft: tellwhy.toBe(draft) }),
    (draft) => ({ asymmetricMatch: (value) => value.draft === draft }),
  ])('a matcher that asks for the very same object matches: %s', (matcherFor) => {
    configure({ strict: true });
    const draft = { title: 'a' };
    const save = calledWith({ draft });
    draft.title = 'b';
    expect(() => tellwhy(save).toHaveBeenCalledWith(matcherFor(draft))).not.toThrow();
  });

  test('a matcher that looks at the content is asked about the earlier content', async () => {
    configure({ strict: true });
    const draft = { title: 'a' };
    const save = calledWith(draft);
    draft.title = 'b';
    const isNew = { asymmetricMatch: ({ title }) => title === 'b' };
    const error = await failureOf(() => tellwhy(save).toHaveBeenCalledWith(isNew));
    expect(error.message).toContain('an argument was changed after the call');
  });

  test('a change that the match does not rest on is no fault', () => {
    configure({ strict: true });
    const draft = { title: 'a', price: new Price(1) };
    const save = calledWith(draft);
    draft.isSaved = true;
    expect(() =>
      tellwhy(save).toHaveBeenCalledWith(
        tellwhy.objectContaining({ title: 'a', price: new Price(1) }),
      ),
    ).not.toThrow();
  });
});

describe('at the end of a test', () => {
  const reasons = () =>
    tellwhy
      .extractExpectedAssertionsErrors()
      .map(({ error }) => error.message.match(/because (.*)\./)[1]);

  test('an expect without a call of a matcher fails', () => {
    configure({ strict: true });
    tellwhy(1);
    tellwhy(1).not.toBeTruthy;
    tellwhy(1).toBe(1);
    expect(reasons()).toEqual(Array(2).fill('expect(…) was not followed by a call of a matcher'));
  });

  test('an assertion that nobody waited for fails, even when it has passed', async () => {
    configure({ strict: true });
    tellwhy(Promise.resolve(1)).resolves.toBe(1);
    await Promise.all([tellwhy(Promise.resolve(1)).resolves.toBe(1)]);
    await tellwhy(Promise.reject(1)).rejects.toBe(1);
    expect(reasons()).toEqual(['the test did not wait for the assertion']);
  });
});

test('warn keeps the result, and names each place once', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  configure({ strict: 'warn' });
  for (let round = 0; round < 3; round++) tellwhy(new Price(1)).toEqual(new Price(2));
  tellwhy(1);
  expect(tellwhy.extractExpectedAssertionsErrors()).toEqual([]);
  expect(write.mock.calls.map(([text]) => /at .*audit\.test\.ts:\d+:\d+\n/.test(text))).toEqual([
    true,
    true,
  ]);
});

test('a wrong value is refused with the valid ones', () => {
  expect(() => configure({ strict: 'yes' })).toThrow(
    'The option strict cannot be "yes". Its values are: true, false, "warn".',
  );
  vi.stubEnv('TELLWHY_STRICT', 'yes');
  expect(() => configure({ strict: undefined })).toThrow(
    'TELLWHY_STRICT cannot be "yes". Its values are: 1, true, warn, 0, false.',
  );
  vi.unstubAllEnvs();
});
