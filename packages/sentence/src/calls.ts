import type { Loose } from '@tellwhy/mock';
import type { Result } from './result.ts';

declare global {
  /** Merge your own phrases in here as keys, to have them offered as completions. */
  interface TellwhyPhrases {}
}

/** Any string is allowed, as phrases are added at run time and can be joined. */
export type Phrase = keyof TellwhyPhrases | (string & {});

/** A sentence without its subject, or a function that asserts something about one. */
export type Expectation =
  [phrase: Phrase, ...args: unknown[]] | [assert: (subject: Loose) => unknown];

export interface Assert {
  (subject: unknown, phrase: Phrase, ...args: unknown[]): Result;
  (subject: unknown, assert: (subject: Loose) => unknown): Result;
}
