import { globalState } from '@tellwhy/equality/runtime';
import { fn } from '@tellwhy/mock';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { configure, expect as tellwhy } from '../index.ts';

let warnings: string[];

beforeEach(() => {
  warnings = [];
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => warnings.push(`${text}`) > 0);
  // Each place is reported once, and these tests share their places.
  globalState('sites', () => new Map()).clear();
});

afterEach(() => {
  tellwhy.extractExpectedAssertionsErrors();
  configure({ strict: undefined });
  vi.restoreAllMocks();
});

class Price {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Basket {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  get items() {
    return [...this.#items];
  }
}

const instance = (members) => Object.create(Object.defineProperties({}, members));
const method = (key, value) => instance({ [key]: { value } });

/** Each makes a value that calls `touch` whenever code of its own runs. */
const TOUCHY = {
  'a getter of the class': (touch) => instance({ n: { get: () => touch() } }),
  'an own getter': (touch) => ({
    get n() {
      return touch();
    },
  }),
  'a plain getter in front of another': (touch) =>
    new (class {
      get n() {
        return this.lazy;
      }
      get lazy() {
        return touch();
      }
    })(),
  'a plain getter in front of a private one': (touch) =>
    new (class {
      get n() {
        return this.#lazy;
      }
      get #lazy() {
        return touch();
      }
    })(),
  'a bound getter': (touch) => instance({ n: { get: touch.bind(null) } }),
  'a getter that is a Proxy': (touch) =>
    instance({ n: { get: new Proxy(() => 1, { apply: touch }) } }),
  'a Proxy': (touch) =>
    new Proxy({ n: 1 }, new Proxy({}, { get: (_, trap) => touch() && Reflect[trap] })),
  'a Proxy behind a plain getter': (touch) => new Price(TOUCHY['a Proxy'](touch)),
  'a Proxy as a prototype': (touch) => Object.create(TOUCHY['a Proxy'](touch)),
  'a tag': (touch) => instance({ [Symbol.toStringTag]: { get: () => `T${touch()}` } }),
  valueOf: (touch) => method('valueOf', () => touch()),
  toString: (touch) => method('toString', () => `${touch()}`),
  toJSON: (touch) => method('toJSON', () => touch()),
  'an iterator': (touch) => method(Symbol.iterator, () => [touch()].values()),
  'the message of an error': (touch) =>
    Object.defineProperty(new Error(), 'message', { get: () => `${touch()}` }),
  'the size of a Set': (touch) =>
    Object.defineProperty(new Set([1]), 'size', { get: () => touch() }),
};

const many = (make) => Array.from({ length: 9 }, (_, id) => ({ id, value: make() }));

const USES = {
  toEqual: (make) => tellwhy({ at: [make()] }).toEqual({ at: [make()] }),
  toStrictEqual: (make) => tellwhy(make()).toStrictEqual(make()),
  toMatchObject: (make) => tellwhy(make()).toMatchObject({ n: 1 }),
  objectContaining: (make) => tellwhy(make()).toEqual(tellwhy.objectContaining({ n: 1 })),
  'expect.toHaveProperty': (make) => tellwhy({ a: make() }).toEqual(tellwhy.toHaveProperty('a.n')),
  'a large Set': (make) => tellwhy(new Set(many(make))).toEqual(new Set(many(make).reverse())),
  toContainEqual: (make) => tellwhy([0, make()]).toContainEqual(make()),
  toBeDefined: (make) => tellwhy(make()).toBeDefined(),
  'not.toThrow': (make) => tellwhy(make).not.toThrow(),
  toThrow: (make) =>
    tellwhy(() => {
      throw make();
    }).toThrow(),
  'a mock': (make) => {
    const [save, draft] = [fn(), { value: make() }];
    save(draft);
    draft.isSigned = true;
    tellwhy(save).toHaveBeenCalledWith({ value: make(), isSigned: true });
  },
  'a finding beside it': (make) =>
    tellwhy({ value: make(), total: new Price(1) }).toEqual({ value: make(), total: new Price(2) }),
  'a finding in a Set': (make) =>
    tellwhy(new Set([make(), { row: 1 }, { row: 1 }])).toEqual(
      new Set([make(), { row: 1 }, { row: 2 }]),
    ),
  'a finding that would print it': (make) => tellwhy(1).toBe(1, make()),
};

test.each(Object.keys(TOUCHY))("under 'warn', %s runs as often as by default", (kind) => {
  for (const [name, use] of Object.entries(USES)) {
    const [plain, watched] = [false, 'warn'].map((strict) => {
      configure({ strict, rules: 'all', inspect: false });
      let touches = 0;
      const touch = () => Math.sign(++touches);
      try {
        use(() => TOUCHY[kind](touch));
        return touches;
      } catch {
        return 'fails';
      }
    });
    expect(watched, name).toBe(plain);
  }
  configure({ rules: undefined, inspect: undefined });
});

describe("'warn' still finds", () => {
  beforeEach(() => configure({ strict: 'warn' }));

  test.each([
    ['getter-state', (n) => new Price(n)],
    ['getter-state', (n) => new Price(new Price(n))],
    ['getter-state', (n) => new Basket(n, 7)],
    ['getter-state', (n) => instance({ n: { get: () => n } })],
    ['internal-state', (n) => method('toString', () => n)],
    ['internal-state', (n) => new Intl.NumberFormat('en', { maximumFractionDigits: n })],
    ['error-fields', (n) => Object.assign(new Error('a'), { status: n })],
    ['error-fields', (n) => new DOMException('a', `Name${n}`)],
    ['iterable-members', (n) => new Headers({ n })],
    ['iterable-members', (n) => new Map([[1, n]])],
  ])('%s in %s', (rule, make) => {
    tellwhy({ at: make(1) }).toEqual(tellwhy.objectContaining({ at: make(2) }));
    expect(warnings.join()).toContain(`Rule: ${rule}`);
    expect(warnings.join()).not.toContain('not shown');
  });

  test('a difference beside a value that it must leave alone', () => {
    USES['a finding beside it'](() => TOUCHY.toJSON(() => 1));
    expect(warnings.join()).toContain('total.cents\n  - 2\n  + 1');
  });

  test('a deep mock, without calling it again', () => {
    const service = { asymmetricMatch: fn(() => true) };
    tellwhy([service]).toEqual(['other']);
    expect(warnings.join()).toContain('Rule: deep-mock');
    expect(service.asymmetricMatch.mock.calls).toHaveLength(1);
  });
});

describe('the room for the arguments of mocks', () => {
  beforeEach(() => configure({ strict: true }));
  const busy = (mock) => {
    for (let id = 0; id < 10_000; id++) mock({ id, tags: ['a', 'b'] });
    return mock;
  };
  const isWatched = (mock) => {
    const draft = {};
    mock(draft);
    draft.isSigned = true;
    try {
      tellwhy(mock).toHaveBeenLastCalledWith({ isSigned: true });
      return false;
    } catch {
      return true;
    }
  };

  test('runs out for a busy mock, but not for its neighbour or the next test', () => {
    const log = busy(fn());
    expect([isWatched(log), isWatched(fn())]).toEqual([false, true]);
    tellwhy.extractExpectedAssertionsErrors();
    expect(isWatched(log)).toBe(true);
  });

  test('runs out for many mocks together', () => {
    for (let count = 0; count < 4; count++) busy(fn());
    expect(isWatched(fn())).toBe(false);
  });
});
