import type { Fields } from '@tellwhy/equality/values';
import { Chain } from '@tellwhy/expect';

// These are read at load, because tests stub built-ins, and globals are slow to reach in Jest's
// sandbox.
const ProxyClass = Proxy;
const { hasOwn, keys, getOwnPropertyDescriptor } = Object;
const { deleteProperty, ownKeys, preventExtensions } = Reflect;

/**
 * Jest's chain is a plain object whose own keys are the matchers, and helpers spread, list and
 * patch it. This one reads the same, but binds a matcher only when it is asked for.
 */
export function plainChain(chain: Chain): object {
  return new ProxyClass({}, new Binder(chain));
}

class Binder implements ProxyHandler<Fields> {
  /** It is undefined once all members are bound. */
  private chain: Chain | undefined;

  constructor(chain: Chain) {
    this.chain = chain;
  }

  get(bound: Fields, key: string): unknown {
    this.bind(bound, key);
    return bound[key];
  }

  has(bound: Fields, key: string): boolean {
    return key in this.bindAll(bound);
  }

  ownKeys(bound: Fields): (string | symbol)[] {
    return ownKeys(this.bindAll(bound));
  }

  getOwnPropertyDescriptor(bound: Fields, key: string): PropertyDescriptor | undefined {
    return getOwnPropertyDescriptor(this.bindAll(bound), key);
  }

  deleteProperty(bound: Fields, key: string): boolean {
    return deleteProperty(this.bindAll(bound), key);
  }

  preventExtensions(bound: Fields): boolean {
    return preventExtensions(this.bindAll(bound));
  }

  private bind(bound: Fields, key: string): void {
    if (this.chain === undefined || hasOwn(bound, key)) return;
    if (key === 'constructor' || !hasOwn(Chain.prototype, key)) return;
    const member = (this.chain as Chain & Fields)[key];
    if (member !== undefined) bound[key] = member instanceof Chain ? plainChain(member) : member;
  }

  private bindAll(bound: Fields): Fields {
    if (this.chain !== undefined)
      for (const key of ['not', 'rejects', 'resolves', ...keys(Chain.prototype)])
        this.bind(bound, key);
    this.chain = undefined;
    return bound;
  }
}
