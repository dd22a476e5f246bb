import type { CallBehind } from '@tellwhy/inspect';
import type { Failure, Use } from '@tellwhy/print';
import type { Entry } from './error-stack.ts';

/** A matcher that has just failed, with its live values. */
export interface FailedMatcher extends Use {
  /** Under `.resolves` and `.rejects`, what the promise settled with. */
  readonly received: unknown;
  readonly args: readonly unknown[];
  /** The function that the user called, while that call is on the stack. After a wait there is none. */
  readonly entry: Entry | undefined;
  /** True for a matcher that was added with `expect.extend`, and writes its own message. */
  readonly isCustom?: boolean;
}

/** What a `Step` is given. The steps before it have added to `failure` and `calls`. */
export interface Inquiry extends FailedMatcher {
  readonly error: Error;
  readonly failure: Failure;
  /** The calls in `expect(…)` or one step behind it. They are read only if the failure ends its test. */
  readonly calls: CallBehind[];
}

/**
 * Returns the fields to set in the failure, or undefined if it has nothing to add. Its `remarks` go
 * below those that are there. A step also sees the failures that a test catches, so it must be cheap.
 */
export type Step = (inquiry: Inquiry) => Partial<Failure> | undefined;
