import { isThenable } from '@tellwhy/equality';
import { finish, type LooseEnd, notAPromise, settings, startStackAt } from '@tellwhy/expect';
import { entries, type Replacement } from './chai-matchers.ts';
import type { ChaiAssertion, Task, Vitest } from './host.ts';
import { watchForAwait } from './loose-ends.ts';
import { steer } from './promises.ts';

export type FrontChain = new (
  received: unknown,
  message: string | undefined,
  test: Task | undefined,
  isSoft: boolean,
  unused: LooseEnd | undefined,
) => object;

type Way = 'resolves' | 'rejects';

/**
 * What `expect(value)` gives inside Vitest. It settles the assertions that plainly pass, and only
 * for the rest does it make one of chai's, which costs far more.
 */
export function frontChain({ chai }: Vitest, replacements: Map<string, Replacement>): FrontChain {
  const { prototype } = chai.Assertion;
  const isOurs = (name: string): boolean => replacements.get(name)?.isInPlace() ?? false;

  class Front {
    readonly #received: unknown;
    readonly #message: string | undefined;
    readonly #test: Task | undefined;
    readonly #isSoft: boolean;
    /** In strict mode: that no matcher has been called yet. */
    readonly #unused: LooseEnd | undefined;
    #isNot = false;
    /** Set by `.resolves` or `.rejects` on what is no promise. The matcher that follows says so. */
    #misusedAs: Way | undefined = undefined;
    /** Once there is one, it holds the state of the chain. */
    #assertion: ChaiAssertion | undefined = undefined;

    constructor(
      received: unknown,
      message: string | undefined,
      test: Task | undefined,
      isSoft: boolean,
      unused: LooseEnd | undefined,
    ) {
      this.#received = received;
      this.#message = message;
      this.#test = test;
      this.#isSoft = isSoft;
      this.#unused = unused;
    }

    get not(): unknown {
      if (this.#assertion !== undefined) return this.#assertion.not;
      this.#isNot = true;
      return this;
    }

    // Vitest finds an inline snapshot by counting the frames from its own getter to the user's.
    // There is room for one of ours, so these two cannot share a function that calls it.

    get resolves(): unknown {
      return this.#awaits('resolves')
        ? this.#watch('resolves', Reflect.get(prototype, 'resolves', this.#toChai()))
        : this;
    }

    get rejects(): unknown {
      return this.#awaits('rejects')
        ? this.#watch('rejects', Reflect.get(prototype, 'rejects', this.#toChai()))
        : this;
    }

    #awaits(way: Way): boolean {
      if (this.#assertion !== undefined) return true;
      const received = this.#received;
      const promise: unknown =
        way === 'rejects' && typeof received === 'function' ? received() : received;
      if (!isThenable(promise)) {
        this.#misusedAs = way;
        return false;
      }
      const flags = this.#toChai().__flags;
      flags.object = steer(promise, way, flags, isOurs);
      return true;
    }

    #watch(way: Way, assertion: object): object {
      return watchForAwait(assertion, way, this.#test, () => finish(this.#unused));
    }

    #toChai(): ChaiAssertion {
      if (this.#misusedAs !== undefined) {
        throw new TypeError(
          `You must provide a Promise to expect() when using .${this.#misusedAs}, not '${typeof this.#received}'.`,
        );
      }
      if (this.#assertion === undefined) {
        this.#assertion = chai.expect(this.#received, this.#message);
        const flags = this.#assertion.__flags;
        if (this.#isNot) flags.negate = true;
        if (this.#isSoft) flags.soft = true;
        if (this.#test !== undefined) flags['vitest-test'] = this.#test;
      }
      return this.#assertion;
    }

    get #mayDecide(): boolean {
      return this.#assertion === undefined && !this.#isSoft && settings.strict === false;
    }

    static {
      for (const [name, { plainTest, isInPlace }] of replacements) {
        const method = function (this: Front, ...args: unknown[]): unknown {
          finish(this.#unused);
          if (this.#misusedAs !== undefined) {
            const use = {
              name,
              isNot: this.#isNot,
              promise: this.#misusedAs,
              message: this.#message,
            };
            throw startStackAt(new TypeError(notAPromise(use, this.#received)), method);
          }
          if (this.#mayDecide && isInPlace() && plainTest?.(this.#received, args) === !this.#isNot)
            return this;
          const assertion = this.#toChai();
          entries.set(assertion.__flags, method);
          try {
            return prototype[name].apply(assertion, args);
          } finally {
            entries.delete(assertion.__flags);
          }
        };
        Object.defineProperty(Front.prototype, name, {
          value: method,
          configurable: true,
          writable: true,
        });
      }

      // All else is chai's: its style, Vitest's other matchers, snapshots, and what `extend` added.
      // Its methods accept a Front as their `this`, since they reach their flags through here too.
      const rest = new Proxy(Object.create(prototype), {
        get(_, key, front: Front): unknown {
          if (!(#received in front)) return Reflect.get(prototype, key, front);
          // Chai's style asserts by reading a property. A matcher reads its flags once it is called.
          if (key !== 'then' && !/^to[A-Z]/.test(String(key))) finish(front.#unused);
          const assertion = front.#toChai();
          return key in prototype ? Reflect.get(prototype, key, assertion) : assertion[key];
        },
      });
      Object.setPrototypeOf(Front.prototype, rest);
    }
  }
  return Front;
}
