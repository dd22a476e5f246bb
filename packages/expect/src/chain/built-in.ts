import { isFromCallback } from '@tellwhy/equality';
import { type Matcher, misuseOf } from '../matchers/matcher.ts';
import { AssertionError, type Entry, setMessage, startStackAt } from '../report/assertion-error.ts';
import {
  type Attempt,
  describeFailure,
  describeUnreadable,
  misuseMessage,
} from '../report/failures.ts';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { audit } from '../strict/audit.ts';
import { addToChain, type Chain, useOf } from './chain.ts';
import { perform } from './perform.ts';

export function addBuiltIn(name: string, matcher: Matcher): void {
  addToChain(name, function (this: Chain) {
    const entry = (...args: unknown[]): unknown => {
      const result =
        this.promise === '' && this.manner === undefined
          ? assert(this, name, matcher, this.received, args, entry)
          : perform(this, name, entry, (value, early) =>
              assert(this, name, matcher, value, args, early ?? entry),
            );
      // Not a tail call, which would take this frame off the stack in Bun and Safari.
      return result;
    };
    return entry;
  });
}

/** The function that the user called, or an error that was made during that call. */
type Origin = Entry | AssertionError;

function assert(
  chain: Chain,
  name: string,
  matcher: Matcher,
  received: unknown,
  args: unknown[],
  origin: Origin,
): void {
  const isSettled = chain.promise !== '';
  const misuse = misuseOf(matcher, received, args, isSettled);
  if (misuse !== undefined)
    throw misuseError(
      misuseMessage(useOf(chain, name), matcher.hint?.(args) ?? {}, misuse),
      origin,
    );

  let subject = received;
  let pass: boolean;
  try {
    if (matcher.look !== undefined) subject = matcher.look(received, isSettled);
    pass = matcher.test(subject, args[0], args);
  } catch (thrown) {
    if (isFromCallback(thrown)) throw thrown;
    throw describeUnreadable(
      errorFrom(origin),
      { ...useOf(chain, name), matcher, received, args },
      subject,
      thrown,
    );
  }

  const { state } = session;
  state.assertionCalls++;
  if (pass === chain.isNot || settings.strict !== false) {
    reject({ ...useOf(chain, name), matcher, received, args }, subject, pass, origin);
  }
  state.numPassingAsserts++;
}

/** Throws, unless this is a pass that strict mode has no quarrel with. */
function reject(use: Attempt, subject: unknown, pass: boolean, origin: Origin): void {
  const error =
    pass === use.isNot
      ? describeFailure(errorFrom(origin), use, subject)
      : audit(use, subject, () => errorFrom(origin));
  if (error !== undefined) throw error;
}

function errorFrom(origin: Origin): AssertionError {
  return typeof origin === 'function' ? startStackAt(new AssertionError(), origin) : origin;
}

function misuseError(message: string, origin: Origin): TypeError {
  const error = new TypeError();
  error.stack = errorFrom(origin).stack?.replace(/^.*/, error.name);
  setMessage(error, message);
  return error;
}
