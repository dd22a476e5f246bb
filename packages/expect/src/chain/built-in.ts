import { isEndless, isFromCallback } from '@tellwhy/equality/runtime';
import type { Failure } from '@tellwhy/print';
import { type Matcher, type Misuse, misuseOf, subjectOf } from '../matchers/matcher.ts';
import { type AssertionError, blankError, errorAt, setFailure } from '../report/assertion-error.ts';
import { type Entry, ownTraceOf, startStackAt } from '../report/error-stack.ts';
import {
  type Attempt,
  describeFailure,
  describeUnreadable,
  misuseFailure,
} from '../report/failures.ts';
import { lookFurther } from '../report/further.ts';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { audit } from '../strict/audit.ts';
import { type Assertion, addToChain, type Chain, useOf } from './chain.ts';
import { perform } from './perform.ts';
import { earlyError } from './promises.ts';

export function addBuiltIn(name: string, matcher: Matcher): void {
  addToChain(name, builtInGetter(name, matcher));
}

export function builtInGetter(name: string, matcher: Matcher): (this: Chain) => Assertion {
  return function () {
    const entry = (...args: unknown[]): unknown => {
      const result =
        this.promise === '' && this.options === undefined
          ? assert(this, name, matcher, this.received, args, entry)
          : assertWithOptions(this, name, matcher, args, entry, earlyError(this, entry));
      // This must not be a tail call, which would take this frame off the stack in Bun and Safari.
      return result;
    };
    return entry;
  };
}

/**
 * This is a separate function because its closure would otherwise be allocated for every plain
 * assertion.
 */
function assertWithOptions(
  chain: Chain,
  name: string,
  matcher: Matcher,
  args: unknown[],
  entry: Entry,
  early: AssertionError | undefined,
): unknown {
  return perform(chain, name, entry, early, (value, error) =>
    assert(chain, name, matcher, value, args, error ?? entry),
  );
}

/** The function that the user called, or an error that was made during that call. */
type Origin = Entry | AssertionError;

/**
 * Runs a matcher. All that a pass does not need is in other functions, so that this one is small
 * enough to be inlined.
 */
function assert(
  chain: Chain,
  name: string,
  matcher: Matcher,
  received: unknown,
  args: unknown[],
  origin: Origin,
): void {
  const isSettled = chain.promise !== '';
  const misuse = matcher.isPicky ? misuseOf(matcher, received, args, isSettled) : undefined;
  if (misuse !== undefined)
    throw refusal(attemptOf(chain, name, matcher, received, args), misuse, origin);

  let subject: unknown;
  let pass: boolean;
  try {
    subject = subjectOf(matcher, received, args, isSettled);
    pass = matcher.test(subject, args[0], args);
  } catch (thrown) {
    throw unreadable(attemptOf(chain, name, matcher, received, args), subject, thrown, origin);
  }

  const { state } = session;
  state.assertionCalls++;
  if (pass === chain.isNot || settings.strict !== false)
    reject(attemptOf(chain, name, matcher, received, args), subject, pass, origin);
  state.numPassingAsserts++;
}

function attemptOf(
  chain: Chain,
  name: string,
  matcher: Matcher,
  received: unknown,
  args: unknown[],
): Attempt {
  return Object.assign(useOf(chain, name), { matcher, received, args });
}

/** Throws for a failure, and for a pass that strict mode rejects. */
function reject(use: Attempt, subject: unknown, pass: boolean, origin: Origin): void {
  const error =
    pass === use.isNot
      ? failed(use, subject, origin)
      : audit(use, subject, () => errorFrom(origin));
  if (error !== undefined) throw error;
}

function failed(use: Attempt, subject: unknown, origin: Origin): AssertionError {
  if (typeof origin !== 'function')
    return lookedInto(describeFailure(origin, use, subject), use, origin);
  const error = describeFailure(blankError(), use, subject);
  return startStackAt(lookedInto(error, use, origin), origin);
}

function refusal(use: Attempt, misuse: Misuse, origin: Origin): Error {
  const failure = misuseFailure(use, use.matcher.hint?.(use.args) ?? {}, misuse);
  return lookedInto(atOrigin(new TypeError(), failure, origin), use, origin);
}

/**
 * Adds what else is known to a failure. After a wait there is no `entry`, as the user's frame has
 * left the stack.
 */
function lookedInto<E extends Error>(error: E, use: Attempt, origin: Origin): E {
  return lookFurther(error, { ...use, entry: typeof origin === 'function' ? origin : undefined });
}

function unreadable(use: Attempt, subject: unknown, thrown: unknown, origin: Origin): unknown {
  if (isEndless(thrown)) return atOrigin(thrown, { heading: thrown.message }, origin);
  return isFromCallback(thrown)
    ? thrown
    : lookedInto(describeUnreadable(errorFrom(origin), use, subject, thrown), use, origin);
}

function errorFrom(origin: Origin): AssertionError {
  return typeof origin === 'function' ? errorAt(origin) : origin;
}

function atOrigin(error: Error, failure: Failure, origin: Origin): Error {
  error.stack = `${error.name}\n${ownTraceOf(errorFrom(origin))}`;
  return setFailure(error, failure);
}
