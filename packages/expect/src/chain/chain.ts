import { globalState } from '@tellwhy/equality';
import type { Use } from '../report/first-line.ts';

class Link {
  readonly received: unknown;
  readonly isNot: boolean;
  readonly promise: Use['promise'];

  constructor(received: unknown, isNot: boolean, promise: Use['promise']) {
    this.received = received;
    this.isNot = isNot;
    this.promise = promise;
  }

  // Each is absent where Jest's is: `.not.not` and `.not.resolves` do not exist.

  get not(): Link | undefined {
    return this.isNot ? undefined : new Link(this.received, true, this.promise);
  }

  get resolves(): Link | undefined {
    return this.isNot || this.promise !== ''
      ? undefined
      : new Link(this.received, false, 'resolves');
  }

  get rejects(): Link | undefined {
    return this.isNot || this.promise !== ''
      ? undefined
      : new Link(this.received, false, 'rejects');
  }
}

export type Chain = Link;

/** What `expect(value)` gives: the one object that a passing assertion allocates. */
export const Chain: typeof Link = globalState('Chain', () => Link);

export type Assertion = (...args: unknown[]) => unknown;

/**
 * Adds a matcher to every chain. It is a getter that makes a closure, so that it works when it is
 * taken off its chain, and no chain has to bind a table of matchers, as Jest's does.
 */
export function addToChain(name: string, get: (this: Chain) => Assertion): void {
  Object.defineProperty(Chain.prototype, name, {
    configurable: true,
    enumerable: true,
    get,
    set(this: Chain, value: unknown): void {
      Object.defineProperty(this, name, {
        value,
        configurable: true,
        enumerable: true,
        writable: true,
      });
    },
  });
}

/** A chain as Jest's is: a plain object whose own keys are the matchers. It is slow to make. */
export function spreadChain(chain: Chain): object {
  const names = [...Object.keys(Chain.prototype), 'not', 'resolves', 'rejects'];
  const entries = names.map((name): [string, unknown] => {
    const member: unknown = Reflect.get(chain, name);
    return [name, member instanceof Chain ? spreadChain(member) : member];
  });
  return Object.fromEntries(entries.filter(([, member]) => member !== undefined));
}
