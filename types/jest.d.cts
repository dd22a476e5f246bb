// What Tellwhy adds to the global `expect` of `@types/jest`.
import type * as added from '../dist/types/packages/expect/src/types/added.js';

// jest-extended has some of our names. Only members that are spelled out merge with those, as overloads.
declare global {
  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: the default must be the one of `@types/jest`.
    interface Matchers<R, T = {}> extends added.Matchers<R> {
      /** The value equals one of the options. */
      toBeOneOf(options: added.Options): R;
      /** A predicate returns a truthy value, or the value fits a partial specification. */
      toSatisfy(spec: added.Spec, message?: string): R;
      toHaveBeenCalledOnce(): R;
      toHaveBeenCalledExactlyOnceWith(...args: unknown[]): R;
      /** The first call of this mock came before the first of `other`. */
      toHaveBeenCalledBefore(other: object, mustBeCalled?: boolean): R;
      toHaveBeenCalledAfter(other: object, mustBeCalled?: boolean): R;
    }

    interface Expect extends added.Asymmetric, added.Statics {
      /** The message comes first in a failure. */
      <T = added.Loose>(actual: T, message: string | undefined): JestMatchers<T>;
      /** Like `expect`, but the test goes on after a failure, and fails when it ends. */
      soft<T = added.Loose>(actual: T, message?: string): JestMatchers<T>;
      /** Calls `read` until the matcher passes on its result. Await the matcher. */
      poll<T>(
        read: () => T,
        options?: added.PollOptions,
      ): AndNot<Matchers<Promise<void>, Awaited<T>>>;
      addEqualityTesters(testers: added.Tester[]): void;
      toBeOneOf(options: added.Options): added.Loose;
      toSatisfy(spec: added.Spec, message?: string): added.Loose;
      toHaveBeenCalledOnce(): added.Loose;
      toHaveBeenCalledExactlyOnceWith(...args: unknown[]): added.Loose;
      toHaveBeenCalledBefore(other: object, mustBeCalled?: boolean): added.Loose;
      toHaveBeenCalledAfter(other: object, mustBeCalled?: boolean): added.Loose;
    }

    interface InverseAsymmetricMatchers
      extends added.Asymmetric,
        Pick<Expect, added.SharedName | 'closeTo'> {}
  }
}
