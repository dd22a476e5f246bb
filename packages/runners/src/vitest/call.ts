import type { Entry } from '@tellwhy/expect';
import type { Flags } from './host.ts';

/** One call of one of Vitest's matchers. */
export interface MatcherCall {
  readonly name: string;
  readonly received: unknown;
  readonly args: readonly unknown[];
  readonly flags: Flags;
  /** The function that the user called. */
  readonly entry: Entry;
  /** How the received function ended when Vitest called it. It must not be called again. */
  outcome?: { how: 'returned' | 'threw'; value: unknown };
}
