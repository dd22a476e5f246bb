import { needsNew } from './classes.ts';
import { ownersOfMembers } from './owners.ts';
import type { AnyFunction } from './types.ts';

/** This member is not copied, or `promisify(spy)` would bypass the spy. */
const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

const PRIVATE_STATIC = /\bstatic\s+(?:(?:async|get|set)\s+)?\*?\s*#/;

/** Gives a spy the properties of the function that it replaces, and the inherited statics of a class. */
export function keepMembers(spy: AnyFunction, original: AnyFunction): void {
  for (const owner of ownersOfMembers(original)) {
    for (const key of Reflect.ownKeys(owner)) {
      if (key in spy || key === PROMISIFIED) continue;
      const { value, enumerable } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      const member: PropertyDescriptor =
        typeof value === 'function'
          ? {
              value: hasPrivateStatics(owner) ? runOn(original, spy, value) : value,
              writable: true,
            }
          : // The original's code may read or change the value, so the two share it.
            {
              get: () => Reflect.get(original, key),
              set: (next) => void Reflect.set(original, key, next),
            };
      Object.defineProperty(spy, key, { ...member, enumerable, configurable: true });
    }
  }
}

function hasPrivateStatics(owner: object): boolean {
  return (
    typeof owner === 'function' && PRIVATE_STATIC.test(Function.prototype.toString.call(owner))
  );
}

/** Makes a static method run on the original class, because `this.#instance` works only there. */
function runOn(original: AnyFunction, spy: AnyFunction, method: AnyFunction): AnyFunction {
  if (needsNew(method)) return method;
  return function (this: unknown, ...args: unknown[]): unknown {
    return method.apply(this === spy ? original : this, args);
  };
}
