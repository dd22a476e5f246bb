// Stand-ins for `expect`, which change the values of a generated assertion before the real one sees them.

/** An `expect` that sends the received value and the arguments of the matcher through `change`. */
function changing(expect, change) {
  const start = (received) => {
    const steps = [];
    const chain = new Proxy(Object.create(null), {
      get(_, key) {
        if (['not', 'resolves', 'rejects'].includes(key)) return steps.push(key) && chain;
        return (...args) => {
          const [value, given] = change(key, received, args);
          return steps.reduce((link, step) => link[step], expect(value))[key](...given);
        };
      },
    });
    return chain;
  };
  return Object.assign(start, expect);
}

const isRecord = (value) =>
  typeof value === 'object' &&
  ['[object Object]', '[object Array]'].includes(Object.prototype.toString.call(value));

/**
 * Writes to `log` all that is done to the values, at any depth. A `proxy` sees every operation.
 * A copy with `getters` sees only reads, but cannot be told from an ordinary object.
 */
export function recording(expect, log, kind) {
  const known = new Map();
  const watch = (value) => {
    if (known.has(value)) return known.get(value);
    if (value?._isMockFunction) {
      for (const call of value.mock.calls) call.splice(0, call.length, ...call.map(watch));
      return value;
    }
    const isFunction = typeof value === 'function' && value.prototype === undefined;
    // Vitest's own asymmetric matchers are not the user's values.
    if ((!isFunction && !isRecord(value)) || '$$typeof' in value) return value;
    const id = known.size;
    known.set(value, kind === 'proxy' || isFunction ? proxyOf(value, id) : copyOf(value, id));
    return known.get(value);
  };
  const proxyOf = (value, id) => {
    const trapFor =
      (_, trap) =>
      (target, ...rest) => {
        log.push(`${id} ${trap} ${trap === 'apply' ? '' : String(rest[0])}`);
        const result = Reflect[trap](target, ...rest);
        return trap === 'get' && Object.hasOwn(target, rest[0]) && isRecord(result)
          ? watch(result)
          : result;
      };
    return new Proxy(value, new Proxy({}, { get: trapFor }));
  };
  const copyOf = (value, id) => {
    const copy = Object.setPrototypeOf(
      Array.isArray(value) ? new Array(value.length) : {},
      Object.getPrototypeOf(value),
    );
    for (const key of Object.keys(value)) {
      const get = () => log.push(`${id} get ${key}`) && watch(value[key]);
      Object.defineProperty(copy, key, { get, enumerable: true });
    }
    return copy;
  };
  return changing(expect, (_, received, args) => [watch(received), args.map(watch)]);
}

/** Puts a large Set or array beside both values of a comparison. Then Tellwhy may judge it, and not Vitest. */
export function withBallast(expect) {
  const items = Array.from({ length: 80 }, (_, id) => ({ id }));
  const [set, list] = [new Set(items), new Array(5001).fill(0)];
  let count = 0;
  return changing(expect, (name, received, args) => {
    const ballast = ++count % 4 === 0 ? list : set;
    if (/Equal$|Object$/.test(name) && !/Contain|Than/.test(name))
      return [{ ballast, value: received }, [{ ballast, value: args[0] }]];
    if (!/(Been|Last)CalledWith/.test(name) || !received?._isMockFunction) return [received, args];
    for (const call of received.mock.calls) call.unshift(ballast);
    return [received, [ballast, ...args]];
  });
}

/** How many microtasks pass until `promise` settles. */
export async function microtasksUntil(promise) {
  let isSettled = false;
  promise.then(() => {
    isSettled = true;
  });
  let count = 0;
  while (!isSettled && count < 100) count += await 1;
  return count;
}
