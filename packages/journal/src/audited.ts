import type { CodePlace } from './failed.ts';

// What workers tell `tellwhy audit` of the tests that they run. Workers judge none of it: only the
// command sees the whole run, and reads the tests' source.

/** What the values of a passing assertion were like, as far as a rule may care. */
export interface Clue {
  readonly kind: 'plain' | 'proxy' | 'undefined' | 'empty-list' | 'empty-every' | 'engine-error';
  /** For an engine's error: its name and message, and where it was thrown. */
  readonly error?: { readonly text: string; readonly place: CodePlace };
}

/** A place at which an assertion began. It has one clue of each kind with which it passed. */
export interface Reached {
  readonly place: CodePlace;
  readonly clues: readonly Clue[];
}

/** Something that a test did which is a mistake, unless its source shows that it was meant. */
export interface Suspicion {
  readonly rule: 'swallowed-failure' | 'leftover-once-value' | 'unused-stub';
  /** Innermost first. The first is in the user's code. */
  readonly frames: readonly CodePlace[];
  /** The words for its message that only the worker knows. */
  readonly detail: string;
  /** For a failure: the test went on to make an assertion about it. */
  readonly isChecked?: boolean;
}

/** One try of a test has ended, or the test was left out of the run. */
export interface AuditedTest {
  readonly type: 'audited-test';
  readonly file: string;
  /** Its titles, with spaces between them. It is empty for tests that were left out unseen. */
  readonly name: string;
  /** It is false for a test that was skipped, or is meant to fail. */
  readonly hasPassed: boolean;
  /** Whether any assertion began while it ran. */
  readonly hasAsserted: boolean;
  readonly reached: readonly Reached[];
  readonly suspicions: readonly Suspicion[];
  /** The rules that its settings turn off. */
  readonly rulesOff: readonly string[];
}

/** An assertion began that no running test owns: in a suite's hook, or after its test. */
export interface Stray {
  readonly type: 'stray';
  /** The user's frames, innermost first. */
  readonly frames: readonly CodePlace[];
  /** The test that started the code, and has ended. */
  readonly starter: string | undefined;
  /** The tests that were running. It is undefined if the runner does not tell. */
  readonly during: readonly string[] | undefined;
}
