import type { Difference } from '@tellwhy/equality';
import { clip, render, type Token, type Use } from '@tellwhy/print';
import { type AssertionError, type Entry, errorAt, setMessage } from '../report/assertion-error.ts';
import { limits } from '../report/failures.ts';
import type { MatcherContext, SyncExpectationResult } from '../types/extend.ts';

// For our own matchers that are added with `extend`, and so work in any `expect`.

export interface Explanation {
  readonly tokens: readonly Token[];
  readonly differences?: Difference[];
}

/** The key under which a result offers its failure as tokens and as data. */
export const EXPLAIN: unique symbol = Symbol.for('tellwhy.explain');

export function explained(pass: boolean, explain: () => Explanation): SyncExpectationResult {
  let explanation: Explanation | undefined;
  const once = (): Explanation => {
    const { tokens, differences } = explanation ?? explain();
    explanation = { tokens: clip(tokens, limits().bytes), differences };
    return explanation;
  };
  return Object.defineProperty({ pass, message: () => render(once().tokens) }, EXPLAIN, {
    value: once,
  });
}

/** How the matcher was reached, for its first line. */
export function useIn({ isNot = false, promise }: MatcherContext, name: string): Use {
  return { name, isNot, promise: promise === 'resolves' || promise === 'rejects' ? promise : '' };
}

/** A failure of a function that is no matcher, such as a search that finds nothing. */
export function describeCall(entry: Entry, tokens: readonly Token[]): AssertionError {
  const error = errorAt(entry);
  setMessage(error, render(tokens), tokens);
  return error;
}
