import type { AuditedTest, Stray } from './audited.ts';
import type { CodePlace, Failed } from './failed.ts';

/** One line of the journal. It is plain data, as it has to survive `JSON.stringify`. */
export type JournalEntry =
  /** The adapter of a runner was switched on. */
  | { readonly type: 'adapter' }
  /** The worker's Node has no `process.getBuiltinModule`, so it cannot read the tests' source. */
  | { readonly type: 'old-node'; readonly version: string }
  /** A test file was run. Several workers may name the same one. */
  | { readonly type: 'file'; readonly path: string }
  /** All tests of that file have ended, and their failures are in the journal. */
  | { readonly type: 'file-end'; readonly path: string }
  | { readonly type: 'assertion' }
  | Failed
  | AuditedTest
  | Stray
  | LinesRun
  /** A sentence for the end of the report. */
  | { readonly type: 'warning'; readonly text: string }
  /** Something was thrown at this place in a test that passed. */
  | { readonly type: 'harmless-throw'; readonly place: CodePlace }
  | Sighting;

/** The lines and branches of the user's code that one test has run. */
export interface LinesRun {
  readonly type: 'lines';
  readonly file: string;
  readonly test: string | undefined;
  readonly hasPassed: boolean;
  /** The places that ran, by path, each as `line:column`. */
  readonly places: Record<string, string[]>;
}

/** One test has reached one false pass. */
export interface Sighting {
  readonly type: 'sighting';
  readonly rule: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
  /** The start of that line, without its indentation. */
  readonly code: string;
  readonly message: string;
  readonly test: string | undefined;
  /** What happened in this run, where the rule alone does not say it. */
  readonly what?: string;
  /** Whether this pass may be meant, even if its rule is usually sure. */
  readonly isDoubtful?: boolean;
  /** Tellwhy 0.1.0 could not have found it. */
  readonly isAdded?: boolean;
}

/** A worker that could not write an entry leaves an empty file with this ending. */
export const LOSS_MARK = '.lost';
