import { AsymmetricMatcher, takingOnly } from '@tellwhy/asymmetric';
import type { Fields } from '@tellwhy/equality';
import type { HostExpect } from './host.ts';

type Maker = (...args: unknown[]) => object;

const ARITIES = {
  any: 1,
  anything: 0,
  arrayContaining: 1,
  closeTo: 2,
  objectContaining: 1,
  stringContaining: 1,
};

/** What `expect` has beside its asymmetric matchers. Vitest has its own of these, or no use for them. */
const LEFT_OUT =
  /^(?:not|soft|poll|unreachable|extend|extract.*|add.*|.*[aA]ssertions|[gs]etState)$/;

/**
 * Adds the asymmetric matchers that `host` lacks. Vitest's own stay, for their verdicts and their
 * bytes in snapshots. A later `extend` overwrites either kind.
 */
export function addStatics(host: Fields, ours: Fields): void {
  for (const [name, make] of Object.entries(ours)) {
    if (!(name in host) && !LEFT_OUT.test(name)) host[name] = make;
  }
  for (const [name, arity] of Object.entries(ARITIES)) {
    const make = host[name] as Maker | undefined;
    // Chai's methods need a `this`.
    if (make !== undefined)
      host[name] = takingOnly(arity, (...args: unknown[]) => Reflect.apply(make, host, args));
  }
  // Vitest's own keeps the place of a global expression between uses.
  host.stringMatching = ours.stringMatching;
}

/** Vitest's `toSatisfy` takes only a predicate. Ours takes over for a specification. */
export function widenSatisfy(host: Fields, ours: Fields): void {
  const [ofPredicate, ofSpec] = [host.toSatisfy, ours.toSatisfy] as Maker[];
  host.toSatisfy = (...args: unknown[]): object =>
    (typeof args[0] === 'function' ? ofPredicate : ofSpec)(...args);
}

/** Gives every matcher of Vitest's `.and` and `.or`, through the class that they all extend. */
export function addCombinators(host: HostExpect): void {
  const base: object = Object.getPrototypeOf(Object.getPrototypeOf(host.anything()));
  for (const name of ['and', 'or'] as const) {
    Object.defineProperty(base, name, {
      value: AsymmetricMatcher.prototype[name],
      configurable: true,
      writable: true,
    });
  }
}
