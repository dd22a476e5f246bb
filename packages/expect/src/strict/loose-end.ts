import type { Entry } from '../report/error-stack.ts';

/** Something that a test has begun, and must finish before it ends. */
export interface LooseEnd {
  /** The function whose call began it. */
  readonly entry: Entry;
  readonly kind: 'no-matcher' | 'not-awaited';
  /** The first line of its failure. */
  readonly heading: string;
  /** Made at once, for the sake of its stack. */
  readonly error: Error;
  /** The test, where a runner can tell concurrent ones apart. */
  readonly owner: unknown;
  readonly testName: string | undefined;
  /** What is wrong, for one that fails its test in every mode, and not only in the strict one. */
  readonly fault?: string;
}
