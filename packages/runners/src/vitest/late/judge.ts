import { attempt } from '@tellwhy/equality/runtime';
import { isObject } from '@tellwhy/equality/values';
import {
  AssertionError,
  addToFailure,
  addValuesOfLastTry,
  HostedAssertion,
  startStackAt,
  wrongSettlement,
} from '@tellwhy/expect';
import { print } from '@tellwhy/print/late';
import type { MatcherCall } from '../call.ts';
import type { ChaiAssertion, Flags } from '../host.ts';
import { dropOwnFrames } from '../promises.ts';
import { isStrict, worker } from '../worker.ts';
import { isPlainCall } from './plain-data.ts';
import { forReporters } from './reporters.ts';

/**
 * Returns Tellwhy's failure to throw in place of what Vitest's matcher threw. Returns undefined if
 * the assertion passes and Vitest only crashed.
 */
export function explain(call: MatcherCall, thrown: unknown): { thrown: unknown } | undefined {
  if (isVitestsVerdict(call, thrown)) {
    const failure = hosted(call).failure(thrown);
    const { _isLastPollAttempt: isLast, '_poll.fn': retried } = call.flags;
    if (isLast && retried) addValuesOfLastTry(failure, { retried });
    return { thrown: failure };
  }
  if (isFromPlugin(thrown)) return { thrown };

  const assertion = hosted(call);
  const misuse = assertion.misuse();
  if (misuse !== undefined)
    return {
      thrown: Object.defineProperty(misuse, 'toJSON', { value: () => forReporters(misuse) }),
    };
  const opinion = assertion.secondOpinion();
  if (opinion !== 'passes') return { thrown: opinion ?? thrown };
  // Vitest ran out of stack, or crashed on a message that it builds even for a pass.
  return isOverflow(thrown) || isPlainCall(call) ? undefined : { thrown };
}

/** Judges a call without Vitest, which has no rules for it or would be very slow. */
export function judgeAlone(call: MatcherCall, assertion: ChaiAssertion): ChaiAssertion {
  hosted(call).judge();
  if (isStrict()) auditPass(call);
  return assertion;
}

/** Throws if strict mode does not accept the pass. */
export function auditPass(call: MatcherCall): void {
  hosted(call).audit();
}

/**
 * Returns the failure for a promise that resolved when it should reject, or the reverse. Vitest
 * sets its stack.
 */
export function explainSettlement(
  flags: Flags,
  value: unknown,
  thrown: unknown,
): Error | undefined {
  const { _name: name = '', negate, promise = '', message } = flags;
  return wrongSettlement(
    thrown,
    { name, isNot: negate === true, promise, message },
    value,
    (error) => atUsersLine(error, { flags, entry: explainSettlement }),
  );
}

/** Adds the received value to Vitest's error for a non-promise, which names only its type. */
export function showRefused(error: TypeError, value: unknown): void {
  attempt(() =>
    addToFailure(error, {
      explanation: [print.token(`Received: ${print.textOf(print.glance(value))}`)],
    }),
  );
}

/**
 * Whether `thrown` is the matcher's own failure, and not a crash, a type error or the failure of an
 * inner assertion.
 */
function isVitestsVerdict({ name }: MatcherCall, thrown: unknown): thrown is Error {
  if (name === 'toSatisfy' || name === 'toBeOneOf')
    return thrown instanceof Error && thrown.constructor.name === 'JestExtendError';
  return thrown instanceof worker.vitest.chai.AssertionError && !(thrown instanceof AssertionError);
}

/** A plugin that has replaced chai's `assert` may throw errors of its own, also on a pass. */
function isFromPlugin(thrown: unknown): boolean {
  const { assert } = worker.vitest.chai.Assertion.prototype;
  return assert !== worker.originals.assert && !isOverflow(thrown);
}

function isOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes('call stack');
}

function hosted(call: MatcherCall): HostedAssertion {
  const { name, received, args, flags, outcome } = call;
  const { negate, promise = '', message } = flags;
  // Vitest's `toContain` has consumed an iterator, and kept its items in `flags.object`.
  const isDrawn =
    name === 'toContain' &&
    isObject(received) &&
    attempt(() => typeof received.next) === 'function';
  return new HostedAssertion({
    runner: 'Vitest',
    name,
    isNot: negate === true,
    promise,
    message,
    received: isDrawn ? flags.object : received,
    args,
    outcome: outcome ?? { how: promise === 'rejects' ? 'threw' : 'settled', value: received },
    // For a promise or a poll, Vitest has already made an error with the user's line.
    entry: flags.error === undefined ? call.entry : undefined,
    locate: (error) => atUsersLine(error, call),
  });
}

export function atUsersLine<E extends Error>(
  error: E,
  { flags, entry }: Pick<MatcherCall, 'flags' | 'entry'>,
): E {
  if (flags.error === undefined) return startStackAt(error, entry);
  // After a wait, only the error that Vitest made beforehand has the user's line.
  dropOwnFrames(flags.error);
  const { stack } = flags.error;
  if (typeof stack === 'string')
    error.stack = stack.replace(/^.*/, () => `${error.name}: ${error.message}`);
  return error;
}
