import type { Fields } from '@tellwhy/equality/values';
import type { Core } from '@tellwhy/expect';
import type { HostExpect } from './host.ts';
import { ASYMMETRIC, MATCHERS } from './names.ts';
import { worker } from './worker.ts';

type Maker = (...args: unknown[]) => object;

const ARITIES = {
  any: 1,
  anything: 0,
  arrayContaining: 1,
  closeTo: 2,
  objectContaining: 1,
  stringContaining: 1,
  stringMatching: 1,
};

/**
 * Adds the asymmetric matchers that Vitest lacks. Its own stay, for their verdicts and their bytes
 * in snapshots. A later `extend` overwrites either kind.
 */
export function addStatics(): void {
  const { chai, expect } = worker.vitest;
  for (const name of [...MATCHERS, ...ASYMMETRIC]) {
    // The `expect` of each test context is copied from chai's, and all share one `not`.
    expect[name] ??= chai.expect[name] ??= ours(name, false);
    expect.not[name] ??= ours(name, true);
  }
  widenSatisfy(expect);
  // Vitest has this from version 4.
  expect.assert ??= chai.expect.assert ??= Reflect.get(chai, 'assert');

  const matching = Object.getPrototypeOf(expect.stringMatching(''));
  const { asymmetricMatch } = matching;
  matching.asymmetricMatch = function (this: { sample: RegExp }, ...args: unknown[]): boolean {
    // Vitest's matcher would go on from the last match of a global RegExp. The RegExp is its own
    // copy, so it may be reset.
    this.sample.lastIndex = 0;
    return asymmetricMatch.apply(this, args);
  };

  // All of Vitest's matchers extend this class.
  for (const word of ['and', 'or'] as const) {
    Object.defineProperty(Object.getPrototypeOf(matching), word, {
      value(this: object, other: unknown): object {
        return worker.load().AsymmetricMatcher.prototype[word].call(this, other);
      },
      configurable: true,
      writable: true,
    });
  }
}

/** Lets the asymmetric `toSatisfy` take a specification. Vitest's takes only a predicate. */
export function widenSatisfy(expect: HostExpect): void {
  for (const owner of [expect, expect.not]) {
    const ofPredicate = owner.toSatisfy as Maker;
    const ofSpec = ours('toSatisfy', owner !== expect);
    owner.toSatisfy = (...args: unknown[]): object =>
      (typeof args[0] === 'function' ? ofPredicate : ofSpec)(...args);
  }
}

/** Lets strict mode know of the arguments that Vitest's asymmetric matchers ignore. */
export function noteSurplusArguments({ takingOnly }: Core): void {
  const { chai, expect } = worker.vitest;
  for (const owner of [expect, chai.expect, expect.not]) {
    for (const [name, arity] of Object.entries(ARITIES)) {
      const make = owner[name] as Maker | undefined;
      // Chai's methods need a `this`.
      if (make !== undefined)
        owner[name] = takingOnly(arity, (...args: unknown[]) => Reflect.apply(make, owner, args));
    }
  }
}

function ours(name: string, isNot: boolean): Maker {
  return (...args) => {
    worker.load();
    // Loading has connected the core.
    const { statics } = worker.core as Core;
    return (((isNot ? statics.not : statics) as Fields)[name] as Maker)(...args);
  };
}
