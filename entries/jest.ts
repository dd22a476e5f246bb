import type { Expect } from '@tellwhy/expect';
import { enterJest } from '@tellwhy/runners';

// The exports of Jest's `expect` package, which this module is mapped onto.

export { AsymmetricMatcher } from '@tellwhy/asymmetric';
export { AssertionError as JestAssertionError } from '@tellwhy/expect';

export const expect: Expect = enterJest();
export default expect;
