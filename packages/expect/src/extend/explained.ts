import type { Difference } from '@tellwhy/equality';
import type { Loose } from '@tellwhy/mock';
import type { Facts, Failure, Token, Use } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { AssertionError, errorAt, setFailure } from '../report/assertion-error.ts';
import type { Entry } from '../report/error-stack.ts';
import { misuseFailure } from '../report/failures.ts';
import { limits } from '../report/record.ts';
import type { CustomMatcher, MatcherContext, SyncExpectationResult } from '../types/extend.ts';

// This file supports Tellwhy's own matchers that are added with `extend`, and so work in any
// `expect`.

/** What a matcher of ours says below its first line. */
export interface Explanation {
  readonly tokens: readonly Token[];
  readonly differences?: Difference[];
  readonly cause?: unknown;
}

/** The key under which a result offers its failure as data. */
export const EXPLAIN: unique symbol = Symbol.for('tellwhy.explain');

export interface Explained extends Omit<Explanation, 'tokens'> {
  readonly failure?: Failure;
  /** The facts for a report, if `differences` alone would say too little. */
  readonly facts?: () => Facts;
}

export function explained(
  pass: boolean,
  heading: () => readonly Token[],
  explain: () => Explanation,
): SyncExpectationResult {
  let known: (Explained & { failure: Failure }) | undefined;
  const once = (): Explained & { failure: Failure } => {
    if (known !== undefined) return known;
    const { tokens, ...live } = explain();
    const explanation = tokens.length > 0 ? tokens : undefined;
    known = { ...live, failure: { heading: heading(), explanation } };
    return known;
  };
  const message = (): string => print.renderFailure(once().failure, limits());
  return Object.defineProperty({ pass, message }, EXPLAIN, { value: once });
}

const OWN = Symbol.for('tellwhy.ownMatcher');

interface PortableResult {
  pass: boolean;
  message(): string;
}

/**
 * A matcher in a form that the types of both Jest and Vitest accept: with no `this`, and a real
 * promise.
 */
export type PortableMatcher = (
  received: Loose,
  ...args: Loose[]
) => PortableResult | Promise<PortableResult>;

/** Marks matchers as ours, so that they fail with an `AssertionError` inside Vitest too. */
export function ownMatchers<Name extends string>(
  matchers: Record<Name, CustomMatcher>,
): Record<Name, PortableMatcher> {
  for (const matcher of Object.values<CustomMatcher>(matchers))
    Object.assign(matcher, { [OWN]: true });
  return matchers as Record<Name, PortableMatcher>;
}

export function isOwnMatcher(matcher: unknown): boolean {
  return OWN in Object(matcher);
}

/** An error with the user's line in its stack, for a matcher that is about to wait. */
export function siteOf({ error }: MatcherContext): AssertionError {
  return error instanceof AssertionError ? error : errorAt(siteOf);
}

/** Makes the error for the wrong kind of value, which fails with `.not` and without. */
export function misuse(
  context: MatcherContext,
  name: string,
  side: 'received' | 'expected',
  must: string,
  value: unknown,
): TypeError {
  return setFailure(
    new TypeError(),
    misuseFailure(useIn(context, name), {}, { what: `${side} value`, must, value }),
  );
}

/** Says how the matcher was called, for its first line. */
export function useIn({ isNot = false, promise }: MatcherContext, name: string): Use {
  return { name, isNot, promise: promise === 'resolves' || promise === 'rejects' ? promise : '' };
}

/** Makes the failure of a function that is not a matcher, such as a search that finds nothing. */
export function describeCall(entry: Entry, tokens: readonly Token[]): AssertionError {
  return setFailure(errorAt(entry), { heading: tokens });
}
