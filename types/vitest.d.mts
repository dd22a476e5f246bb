// What Tellwhy adds to the `expect` of Vitest.
import type { JestAssertion } from 'vitest';
import type * as added from '../dist/types/packages/expect/src/types/added.js';

/** Up to version 4, Vitest reads these from the global `jest` namespace itself. */
type Unread = Exclude<added.OptionalName, keyof JestAssertion<void>>;

// The type parameters differ between versions, so they are left out.
declare module 'vitest' {
  interface Assertion extends Pick<jest.Matchers<added.Loose>, Unread> {
    /** A predicate returns a truthy value, or the value fits a partial specification. */
    toSatisfy(spec: added.Spec, message?: string): added.Loose;
  }

  interface AsymmetricMatchersContaining
    extends added.Asymmetric,
      Omit<added.SharedAsymmetric, 'toBeOneOf' | 'toSatisfy'> {
    toSatisfy(spec: added.Spec, message?: string): added.Loose;
  }

  interface ExpectStatic {
    assert: Chai.AssertStatic;
  }
}
