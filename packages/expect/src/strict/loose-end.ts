import type { Entry } from '../report/error-stack.ts';

/** Something that a test has begun, and must finish before it ends. */
export interface LooseEnd {
  /** The function whose call began it. */
  readonly entry: Entry;
  readonly kind: 'no-matcher' | 'not-awaited';
  /** The first line of its failure. */
  readonly heading: string;
  /** The error is made at the start, so that its stack has the user's line. */
  readonly error: Error;
  /** The test, where a runner can tell concurrent ones apart. */
  readonly owner: unknown;
  readonly testName: string | undefined;
  /** What is wrong. It is set only for a loose end that fails its test even outside strict mode. */
  readonly fault?: string;
}
