import { type Fields, isClassless, isMatcher, isObject } from '@tellwhy/equality/values';
import { needsNew } from './classes.ts';
import { createMock } from './create-mock.ts';
import { isMockFunction } from './is-mock-function.ts';
import { MockState } from './mock-state.ts';
import { ownersOfMembers } from './owners.ts';
import type { AnyFunction } from './types.ts';

// A mocked interface is an ordinary object. Its prototype is a Proxy, which makes each member
// on the first read and leaves it on the object.

/** Holds the function that makes an object's members. The printer knows a mocked interface by it. */
const MAKER = Symbol.for('tellwhy.mock');

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** What promises, matchers, printers and frameworks read from any value, to learn what it is. */
const PROBE = /^(?:then|asymmetricMatch|_isMockFunction|nodeType|tagName)$|^(?:\$\$|@@|__)/;

interface Maker {
  (key: string): unknown;
  path: string;
}

const ON_FIRST_READ: ProxyHandler<object> = {
  get: (shared, key, receiver) =>
    typeof key === 'symbol' || key in shared || PROBE.test(key)
      ? Reflect.get(shared, key, receiver)
      : receiver[MAKER]?.(key),
};

const OPEN_OBJECT = new Proxy({}, ON_FIRST_READ);
const OPEN_FUNCTION = new Proxy(Object.create(Function.prototype), ON_FIRST_READ);

/** What `mock()` and `mockDeep()` give. */
class Mock {
  /** Every library compares this key, and a function equals only itself. So the mock does too. */
  readonly [MAKER]: Maker;

  constructor(path: string, isDeep: boolean) {
    this[MAKER] = makerFor(this, path, isDeep);
  }

  [INSPECT](): string {
    return label.call(this);
  }
}

Object.setPrototypeOf(Mock.prototype, OPEN_OBJECT);

export function pathTo(path: string, key: PropertyKey): string {
  if (typeof key === 'symbol') return `${path}[${key.description}]`;
  return path === '' ? String(key) : `${path}.${key}`;
}

export function mockRoot(parts: unknown, path: string, isDeep: boolean): object {
  if (parts !== undefined && !isObject(parts)) {
    throw new TypeError(
      `${isDeep ? 'mockDeep' : 'mock'}() takes an object with some of the members, or nothing. It was given ${parts === null ? 'null' : `a ${typeof parts}`}. A module is mocked by the runner.`,
    );
  }
  const root = new Mock(path, isDeep);
  if (parts !== undefined) addParts(root, parts, path, isDeep);
  return root;
}

function makerFor(owner: object, path: string, isDeep: boolean, enumerable = true): Maker {
  let ofFrozenOwner: Map<string, unknown> | undefined;
  const make = (key: string): unknown => {
    // Jest takes a function with `calls.all` for one of Jasmine's spies.
    if (key === 'all' && path.endsWith('.calls')) return undefined;
    if (ofFrozenOwner?.has(key)) return ofFrozenOwner.get(key);
    // Snapshots print what `toJSON` gives.
    const isPrinted = key === 'toJSON';
    if (isPrinted && !enumerable) return undefined;
    const value = memberMock(pathTo(path, key), isDeep, isPrinted ? label : undefined);
    const member = {
      value,
      enumerable: enumerable && !isPrinted,
      writable: true,
      configurable: true,
    };
    if (!Reflect.defineProperty(owner, key, member))
      ofFrozenOwner = (ofFrozenOwner ?? new Map()).set(key, value);
    return value;
  };
  make.path = path;
  return make;
}

function memberMock(name: string, isDeep: boolean, implementation?: AnyFunction): AnyFunction {
  const member = createMock(undefined, undefined, new MockState({ name, implementation }));
  if (!isDeep) return member;
  (member as { [MAKER]?: Maker })[MAKER] = makerFor(member, name, true);
  return Object.setPrototypeOf(member, OPEN_FUNCTION);
}

function addParts(
  owner: object,
  parts: Fields,
  path: string,
  isDeep: boolean,
  seen: readonly unknown[] = [],
): void {
  const above = [...seen, parts];
  const partOf = (value: unknown, name: string): unknown => {
    if (isMockFunction(value) || isMatcher(value) || above.includes(value)) return value;
    if (typeof value === 'function')
      return needsNew(value as AnyFunction)
        ? value
        : memberMock(name, isDeep, value as AnyFunction);
    if (!isDeep || !isObject(value) || !isClassless(value)) return value;
    // It may be mere data, so it still equals what was given.
    const data = {};
    Object.defineProperty(data, MAKER, { value: makerFor(data, name, true, false) });
    addParts(data, value, name, true, above);
    return Object.setPrototypeOf(data, OPEN_OBJECT);
  };

  for (const source of ownersOfMembers(parts)) {
    for (const key of Reflect.ownKeys(source)) {
      if (Object.hasOwn(owner, key) || (key === 'constructor' && source !== parts)) continue;
      const member = { ...Object.getOwnPropertyDescriptor(source, key), configurable: true };
      if ('value' in member)
        Object.assign(member, { value: partOf(member.value, pathTo(path, key)), writable: true });
      Object.defineProperty(owner, key, member);
    }
  }
}

function label(this: { [MAKER]?: Maker } | undefined): string {
  return `[${`Mock ${this?.[MAKER]?.path ?? ''}`.trim()}]`;
}
