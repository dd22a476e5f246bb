import type { Loose } from '@tellwhy/mock';
import type { BUILT_INS } from './assertions/built-ins.ts';
import type { Result } from './result.ts';
import type { PhraseOf } from './vocabulary/phrases.ts';

declare global {
  /** Merge your own phrases in here as keys, to have them offered as completions. */
  interface TellwhyPhrases {}
}

/** Any text is taken, as phrases are added at run time and can be joined. */
export type Phrase = PhraseOf<keyof typeof BUILT_INS> | keyof TellwhyPhrases | (string & {});

/** A sentence without its subject, or a function that asserts something about one. */
export type Expectation =
  [phrase: Phrase, ...args: unknown[]] | [assert: (subject: Loose) => unknown];

export interface Assert {
  (subject: unknown, phrase: Phrase, ...args: unknown[]): Result;
  (subject: unknown, assert: (subject: Loose) => unknown): Result;
}
