import { globalState } from '@tellwhy/equality/runtime';
import type { Clue } from '@tellwhy/journal';
import type { Entry } from '../report/error-stack.ts';

/** An assertion that has passed. */
export interface Pass {
  readonly received: unknown;
  /** What `toThrow` has caught. */
  readonly thrown: unknown;
  readonly clue: Clue;
  /** It stands under `.resolves` or `.rejects`. */
  readonly isSettled: boolean;
  /** Makes an error whose stack starts at the assertion. */
  locate(): Error;
}

/** Hears of each assertion in a run of `tellwhy audit`. */
export interface Auditor {
  /** `entry` is the `expect` that is being called. */
  onBegin(received: unknown, entry: Entry): void;
  /** Only for the built-in matchers. */
  onPass(pass: Pass): void;
}

export const auditing: { auditor?: Auditor } = globalState('auditing', () => ({}));
