import { globalState } from '@tellwhy/equality/runtime';
import type { Use } from '@tellwhy/print';
import type { LooseEnd } from '../strict/loose-end.ts';
import type { PollOptions } from '../types/expect.ts';

/** What sets a chain apart from that of a plain `expect(value)`. */
export interface ChainOptions {
  readonly message?: string;
  /** When true, a failure is reported when the test ends, instead of being thrown. */
  readonly isSoft?: boolean;
  /** The received value is a function, which is called until the matcher passes. */
  readonly poll?: PollOptions;
  /** In strict mode, the loose end that is reported if no matcher is ever called. */
  readonly unused?: LooseEnd;
}

class Link {
  readonly received: unknown;
  readonly isNot: boolean;
  readonly promise: Use['promise'];
  readonly options: ChainOptions | undefined;

  constructor(
    received: unknown,
    isNot: boolean,
    promise: Use['promise'],
    options: ChainOptions | undefined,
  ) {
    this.received = received;
    this.isNot = isNot;
    this.promise = promise;
    this.options = options;
  }

  // Each modifier is absent where Jest's is: `.not.not` and `.not.resolves` do not exist.

  get not(): Link | undefined {
    return this.isNot ? undefined : new Link(this.received, true, this.promise, this.options);
  }

  get resolves(): Link | undefined {
    return this.isNot || this.promise !== ''
      ? undefined
      : new Link(this.received, false, 'resolves', this.options);
  }

  get rejects(): Link | undefined {
    return this.isNot || this.promise !== ''
      ? undefined
      : new Link(this.received, false, 'rejects', this.options);
  }
}

export type Chain = Link;

/** What `expect(value)` returns: the one object that a passing assertion allocates. */
export const Chain: typeof Link = globalState('Chain', () => Link);

export function useOf({ isNot, promise, options }: Chain, name: string): Use {
  return { name, isNot, promise, message: options?.message };
}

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
