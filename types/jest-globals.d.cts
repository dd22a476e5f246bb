// What Tellwhy adds to the `expect` of `@jest/globals`, which takes its types from the package `expect`.
import type { Matchers as JestMatchers } from '@jest/expect';
import 'expect';
import type * as added from '../dist/types/packages/expect/src/types/added.js';

type Chain<R extends void | Promise<void>, T> = JestMatchers<R, T> & added.SnapshotMatchers<R>;
type Negatable<R extends void | Promise<void>, T> = Chain<R, T> & { not: Chain<R, T> };
type Assertion<T> = Negatable<void, T> &
  Record<'resolves' | 'rejects', Negatable<Promise<void>, T>>;

// jest-dom adds to these through this module. An addition through `expect` would drop what it added.
declare module '@jest/expect' {
  // jest-extended has some of our names. Only members that are spelled out can stand beside those.
  interface Matchers<R, T>
    extends added.Matchers<R>,
      Pick<jest.Matchers<R, T>, added.OptionalName> {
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

  interface AsymmetricMatchers extends added.Asymmetric, added.SharedAsymmetric {}
}

declare module 'expect' {
  interface BaseExpect extends added.Statics {
    /** The message comes first in a failure. */
    <T = unknown>(actual: T, message: string | undefined): Assertion<T>;
    /** Like `expect`, but the test goes on after a failure, and fails when it ends. */
    soft<T = unknown>(actual: T, message?: string): Assertion<T>;
    /** Calls `read` until the matcher passes on its result. Await the matcher. */
    poll<T>(read: () => T, options?: added.PollOptions): Negatable<Promise<void>, Awaited<T>>;
  }
}
