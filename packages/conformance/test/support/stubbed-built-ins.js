import { runInThisContext } from 'node:vm';

// While a built-in is stubbed, the code here calls none, except through these.
const { apply, construct, defineProperty, getOwnPropertyDescriptor } = Reflect;

const OWNERS =
  `Array ArrayBuffer BigInt Boolean DataView Date Error Float64Array Function Int32Array JSON
  Map Math Number Object Promise Proxy Reflect RegExp Set String Symbol TypeError URL Uint8Array Uint32Array
  WeakMap WeakSet Buffer performance`.split(/\s+/);
const FUNCTIONS = 'isFinite isNaN parseFloat parseInt queueMicrotask setTimeout structuredClone';

/** Each function and constructor that a test could give to `jest.spyOn`. */
function builtIns() {
  const found = [...OWNERS, ...FUNCTIONS.split(' ')].map((key) => [key, globalThis, key]);
  const owners = OWNERS.flatMap((name) => [
    [name, globalThis[name]],
    [`${name}.prototype`, globalThis[name].prototype ?? {}],
  ]);
  for (const [name, owner] of owners)
    for (const key of Object.getOwnPropertyNames(owner)) found.push([`${name}.${key}`, owner, key]);
  return found.filter(([, owner, key]) => {
    const { value, writable } = getOwnPropertyDescriptor(owner, key);
    return writable && typeof value === 'function' && key !== 'constructor';
  });
}

/** What stands in the place of `real`. Like a spy of Jest's, it has none of its properties. */
const STUBS = {
  'passes calls on': (real) =>
    function (...args) {
      return new.target ? construct(real, args) : apply(real, this, args);
    },
  'gives undefined': () => () => {},
  'gives 0': () => () => 0,
  'gives true': () => () => true,
  throws: () => () => {
    throw 'stubbed';
  },
};

function replace(owner, key, value) {
  const before = getOwnPropertyDescriptor(owner, key);
  defineProperty(owner, key, { value });
  return () => defineProperty(owner, key, before);
}

/** `prepare` makes the values, and gives the assertion on them. */
function verdictOf(prepare, library, stub) {
  const assertion = prepare(library);
  let restore;
  globalThis.assertUnderStub = () => {
    restore = stub?.();
    try {
      assertion();
      return 'passes';
    } catch {
      return 'fails';
    } finally {
      restore?.();
    }
  };
  try {
    return runInThisContext('assertUnderStub()', { timeout: 1000 });
  } catch {
    restore?.();
    return 'hangs';
  }
}

/** The built-ins that an assertion reaches for. The others cannot change its verdict. */
function reachedBy(prepare, library, all) {
  const assertion = prepare(library);
  const isReached = all.map(() => false);
  const restorers = [];
  let isWatching = false;
  for (let index = 0; index < all.length; index++) {
    const { 1: owner, 2: key } = all[index];
    const before = getOwnPropertyDescriptor(owner, key);
    const get = () => {
      isReached[index] ||= isWatching;
      return before.value;
    };
    const set = function (value) {
      defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
    };
    defineProperty(owner, key, { get, set });
    restorers[index] = () => defineProperty(owner, key, before);
  }
  isWatching = true;
  try {
    assertion();
  } catch {}
  isWatching = false;
  for (const restore of restorers) restore();
  return all.filter((_, index) => isReached[index]);
}

/**
 * Stubs each built-in in turn, and lists where the oracle keeps its verdicts on a matcher, with
 * `.not` and without, and `ours` does not. The values of a source are made before the stub.
 */
export function compareUnderStubs(oracle, ours, sources) {
  const all = builtIns();
  const lost = [];
  let compared = 0;
  for (const [values, ...calls] of sources) {
    const forms = calls
      .flatMap((call) => [`expect(a).${call}`, `expect(a).not.${call}`])
      .map((assertion) => new Function('{ expect, fn }', `${values}; return () => ${assertion};`));
    const verdictsOf = (library, stub) => forms.map((form) => verdictOf(form, library, stub));
    const verdicts = verdictsOf(oracle);
    const keeps = (library, stub) => `${verdictsOf(library, stub)}` === `${verdicts}`;
    if (!keeps(ours)) lost.push({ builtIn: 'none', values, calls });

    const passing = forms.filter((_, index) => verdicts[index] === 'passes');
    for (const [builtIn, owner, key] of new Set(
      passing.flatMap((form) => reachedBy(form, ours, all)),
    )) {
      for (const [how, stubFor] of Object.entries(STUBS)) {
        const stubbed = stubFor(owner[key]);
        const stub = () => replace(owner, key, stubbed);
        compared++;
        if (keeps(oracle, stub) && !keeps(ours, stub)) lost.push({ builtIn, how, values, calls });
      }
    }
  }
  return { builtIns: all.length, compared, lost };
}
