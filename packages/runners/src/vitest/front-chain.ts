import { isObject, isThenable } from '@tellwhy/equality';
import { notAPromise, startStackAt } from '@tellwhy/expect';
import { ownErrors, type Replacement } from './chai-matchers.ts';
import type { ChaiAssertion, ChaiMethod, Task, Vitest } from './host.ts';
import { steer } from './promises.ts';

export type FrontChain = new (
  received: unknown,
  message: string | undefined,
  test: Task | undefined,
) => object;

/**
 * What `expect(value)` gives inside Vitest. It settles the assertions that plainly pass, and only
 * for the rest does it make one of chai's, which costs a hundred times as much.
 */
export function frontChain({ chai }: Vitest, replacements: Map<string, Replacement>): FrontChain {
  const { prototype } = chai.Assertion;
  const isOurs = (name: string): boolean => replacements.get(name)?.isInPlace() ?? false;

  class Front {
    readonly #received: unknown;
    readonly #message: string | undefined;
    readonly #test: Task | undefined;
    #isNot = false;
    /** Set by `.resolves` or `.rejects` on what is no promise. The matcher that follows says so. */
    #misusedAs: 'resolves' | 'rejects' | undefined = undefined;
    /** Once there is one, it holds the state of the chain. */
    #assertion: ChaiAssertion | undefined = undefined;

    constructor(received: unknown, message: string | undefined, test: Task | undefined) {
      this.#received = received;
      this.#message = message;
      this.#test = test;
    }

    get not(): unknown {
      if (this.#assertion !== undefined) return this.#assertion.not;
      this.#isNot = true;
      return this;
    }

    // Vitest finds an inline snapshot by counting the frames from its own getter to the user's.
    // There is room for one of ours, so these two cannot share a function that calls it.

    get resolves(): unknown {
      return this.#awaits('resolves') ? Reflect.get(prototype, 'resolves', this.#toChai()) : this;
    }

    get rejects(): unknown {
      return this.#awaits('rejects') ? Reflect.get(prototype, 'rejects', this.#toChai()) : this;
    }

    #awaits(wanted: 'resolves' | 'rejects'): boolean {
      if (this.#assertion !== undefined) return true;
      const received = this.#received;
      const promise: unknown =
        wanted === 'rejects' && typeof received === 'function' ? received() : received;
      if (!isThenable(promise)) {
        this.#misusedAs = wanted;
        return false;
      }
      const flags = this.#toChai().__flags;
      flags.object = steer(promise, wanted, flags, isOurs);
      return true;
    }

    #toChai(): ChaiAssertion {
      if (this.#misusedAs !== undefined) {
        throw new TypeError(
          `You must provide a Promise to expect() when using .${this.#misusedAs}, not '${typeof this.#received}'.`,
        );
      }
      if (this.#assertion === undefined) {
        this.#assertion = chai.expect(this.#received, this.#message);
        if (this.#isNot) this.#assertion.__flags.negate = true;
        if (this.#test !== undefined) this.#assertion.__flags['vitest-test'] = this.#test;
      }
      return this.#assertion;
    }

    static {
      for (const [name, { plainTest, isInPlace }] of replacements) {
        const method = function (this: Front, ...args: unknown[]): unknown {
          if (this.#misusedAs !== undefined) {
            const use = {
              name,
              isNot: this.#isNot,
              promise: this.#misusedAs,
              message: this.#message,
            };
            throw startStackAt(new TypeError(notAPromise(use, this.#received)), method);
          }
          if (
            this.#assertion === undefined &&
            isInPlace() &&
            plainTest?.(this.#received, args) === !this.#isNot
          )
            return this;
          try {
            return (prototype[name] as ChaiMethod).apply(this.#toChai(), args);
          } catch (error) {
            throw isObject(error) && ownErrors.has(error)
              ? startStackAt(error as unknown as Error, method)
              : error;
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
          const assertion = front.#toChai();
          return key in prototype ? Reflect.get(prototype, key, assertion) : assertion[key];
        },
      });
      Object.setPrototypeOf(Front.prototype, rest);
    }
  }
  return Front;
}
