import type * as asymmetric from '@tellwhy/asymmetric';
import type { AssertionError, Expect } from '@tellwhy/expect';
import { expectPackage } from '@tellwhy/runners';

// The exports of Jest's `expect` package, which this module is mapped onto.

const loaded = expectPackage();

export type AsymmetricMatcher<Sample = unknown> = asymmetric.AsymmetricMatcher<Sample>;
export const AsymmetricMatcher: typeof asymmetric.AsymmetricMatcher = loaded.AsymmetricMatcher;
export type JestAssertionError = AssertionError;
export const JestAssertionError: typeof AssertionError = loaded.JestAssertionError;

export const expect: Expect = loaded.expect;
export default expect;
