/** A place in a file. Lines and columns count from 1. */
export interface CodePlace {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/** One difference, printed as a message would print it. */
export interface Change {
  readonly path: string;
  readonly expected: string;
  readonly received: string;
  /** The id of the cause that explains it. */
  readonly cause?: string;
}

/** A variable or an expression, with its value as text. */
export interface Variable {
  readonly expression: string;
  readonly value: string;
  /** More of a value that was cut, for a page in which it can be opened. */
  readonly whole?: string;
}

export interface ThrowFrame {
  readonly place: CodePlace;
  readonly values: readonly Variable[];
}

/** Something that happened in a test on the way to its failure. */
export interface Happening {
  readonly kind: 'caught' | 'mock' | 'surplus-call' | 'request' | 'open-request';
  readonly text: string;
  readonly place?: CodePlace;
  /** The user's frames below `place`. */
  readonly callers?: readonly CodePlace[];
  readonly values?: readonly Variable[];
  /** It is more likely than most to have led to the failure. */
  readonly isNotable: boolean;
  /** How often it happened just like this. */
  readonly times?: number;
}

/** Something that failed a test, a hook or a whole file, for good: no retry followed that passed. */
export interface Failed {
  readonly type: 'failed';
  /** The test file. It is empty if the runner does not tell. */
  readonly file: string;
  /** It is absent for a file that did not load, and for an error between tests. */
  readonly test?: string;
  /** The failures of one test share this. Its name will not do, as the rows of a table may have one name. */
  readonly testId: string;
  /** It may have colour codes. */
  readonly message: string;
  /** What the matcher itself said, where values or remarks have been added to that in the message. */
  readonly statement?: string;
  /** The user's frames, innermost first. The last may be where the test was declared. */
  readonly places: readonly CodePlace[];
  /** The error that was thrown or rejected with, unless that is itself a failed assertion. */
  readonly error?: { readonly text: string; readonly place?: CodePlace };
  readonly matcher?: string;
  readonly cause?: { readonly id: string; readonly text: string };
  readonly differences?: readonly Change[];
  /** A fingerprint of the differences that were too many to list. */
  readonly otherDifferences?: string;
  readonly values?: readonly Variable[];
  /** The user's frames where it was thrown, innermost first. */
  readonly frames?: readonly ThrowFrame[];
  /** What happened in its test before, in order. */
  readonly events?: readonly Happening[];
  /** Sentences on what was not watched. */
  readonly gaps?: readonly string[];
  /** The whole texts of a snapshot that differs, unmasked, and the `Update` that would store the new one. */
  readonly snapshot?: {
    readonly expected: string;
    readonly received: string;
    readonly update?: object;
    /** The texts to print, where they hold a secret of the environment. */
    readonly masked?: { readonly expected: string; readonly received: string };
  };
}
