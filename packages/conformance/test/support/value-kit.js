import { createRequire } from 'node:module';
import { createContext, runInContext } from 'node:vm';

const Immutable = createRequire(import.meta.url)('immutable');
const realm = createContext();
const makers = new Map();
const ITEMS = new WeakMap();

function define(object, key, value, enumerable) {
  Reflect.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

function holding(object) {
  ITEMS.set(object, []);
  return object;
}

/** Fills a collection, and gives the rest of the parts to its named keys. */
function filler(add) {
  return (shell, parts) => {
    for (const [key, value, how] of parts) {
      if (how === 'named' && typeof key === 'string' && !['length', 'size'].includes(key))
        define(shell, key, value, true);
      else add(shell, key, value, how);
    }
    return shell;
  };
}

class FakeNode {
  nodeType = 1;
  isEqualNode(other) {
    return other.nodeName === this.nodeName;
  }
}

/** What the generated source text calls `h`. */
export const kit = {
  S: Symbol('s'),
  T: Symbol('s'),
  f() {},
  g() {},
  Foo: class Foo {},
  Bar: class Bar {
    get b() {
      return 1;
    }
  },
  List: class List extends Array {},
  Bag: class Bag extends Set {},
  Oops: class Oops extends Error {},
  Range: class Range {
    constructor() {
      holding(this);
    }
    [Symbol.iterator]() {
      return ITEMS.get(this).values();
    }
  },
  node: (nodeName) => Object.assign(new FakeNode(), { nodeName }),
  realm(source) {
    if (!makers.has(source)) makers.set(source, runInContext(`() => ${source}`, realm));
    return makers.get(source)();
  },
  generator() {
    const generator = (function* () {
      yield* ITEMS.get(generator);
    })();
    return holding(generator);
  },
  /** With no arguments, a plain object that can be iterated. */
  iterable(shell, parts) {
    if (shell === undefined)
      return holding({ [Symbol.iterator]: kit.Range.prototype[Symbol.iterator] });
    return filler((object, _, value) => ITEMS.get(object).push(value))(shell, parts);
  },
  record(shell, parts) {
    for (const [key, value, how] of parts)
      if (how !== 'hole') define(shell, key, value, how !== 'hidden');
    return shell;
  },
  list: filler((list, _, value, how) => (how === 'hole' ? list.length++ : list.push(value))),
  set: filler((set, _, value) => set.add(value)),
  map: filler((map, key, value) => map.set(key, value)),
  immutable(type, parts) {
    const isKeyed = type.endsWith('Map');
    const items = parts.map(([key, value]) => (isKeyed ? [key, value] : value));
    // Immutable.js hashes the members of a Set, and cannot hash every value.
    return Immutable[type](
      type.endsWith('Set')
        ? items.filter((item) => item === null || Object(item) !== item || Array.isArray(item))
        : items,
    );
  },
  throwing: (value) => () => {
    throw value;
  },
  rejected(reason) {
    const promise = Promise.reject(reason);
    promise.catch(() => {});
    return promise;
  },
  called(fn, calls) {
    const mock = fn();
    for (const call of calls) mock(...call);
    return mock;
  },
  returned(fn, values) {
    const mock = fn((value) => {
      if (value === null) throw new Error('no');
      return value;
    });
    for (const value of values) {
      try {
        mock(value);
      } catch {}
    }
    return mock;
  },
};
