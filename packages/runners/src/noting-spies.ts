import type { SpiedPlace } from '@tellwhy/mock';

export type SpyOn = (this: unknown, object: object, key: PropertyKey, ...rest: unknown[]) => object;

/**
 * Wraps a runner's `spyOn`, so that it stores the place of each spy in `places`, under the spy and
 * under the original. Neither Jest's spies nor Vitest's can be asked later whether they have been
 * restored.
 */
export function notingSpies(spyOn: SpyOn, places: WeakMap<object, SpiedPlace>): SpyOn {
  return function (...args): object {
    const [object, key] = args;
    // `Object()` avoids throwing for a non-object, for which the runner has its own error.
    const before = Object.getOwnPropertyDescriptor(Object(object), key);
    const spy = spyOn.apply(this, args);
    const place = { object, key, before };
    // A second `spyOn` gives back the spy that is there, and changes nothing.
    const now = Object.getOwnPropertyDescriptor(object, key);
    if (now?.value !== before?.value || now?.get !== before?.get || now?.set !== before?.set)
      places.set(Object(spy), place).set(Object(before?.value), place);
    return spy;
  };
}
