import { isFromCallback } from '@tellwhy/equality';
import { type Matcher, misuseOf } from '../matchers/matcher.ts';
import { AssertionError, type Entry, setMessage, startStackAt } from '../report/assertion-error.ts';
import {
  type Attempt,
  describeFailure,
  describeUnreadable,
  misuseMessage,
} from '../report/failures.ts';
import { session } from '../state.ts';
import { addToChain, type Chain } from './chain.ts';
import { whenSettled } from './promises.ts';

export function addBuiltIn(name: string, matcher: Matcher): void {
  addToChain(name, function (this: Chain) {
    const entry = (...args: unknown[]): unknown =>
      this.promise === ''
        ? assert(this, name, matcher, this.received, args, entry)
        : whenSettled(this, name, entry, (value, error) =>
            assert(this, name, matcher, value, args, error),
          );
    return entry;
  });
}

/** `origin` is the function that the user called, or an error that was made during that call. */
function assert(
  chain: Chain,
  name: string,
  matcher: Matcher,
  received: unknown,
  args: unknown[],
  origin: Entry | AssertionError,
): void {
  const { isNot, promise } = chain;
  let subject = received;
  let pass: boolean;
  const misuse = misuseOf(matcher, received, args, promise !== '');
  if (misuse !== undefined) {
    throw misuseError(
      misuseMessage({ name, isNot, promise }, matcher.hint?.(args) ?? {}, misuse),
      origin,
    );
  }
  try {
    if (matcher.look !== undefined) subject = matcher.look(received, promise !== '');
    pass = matcher.test(subject, args[0], args);
  } catch (thrown) {
    if (isFromCallback(thrown)) throw thrown;
    throw describeUnreadable(
      errorFrom(origin),
      { name, isNot, promise, matcher, received, args },
      subject,
      thrown,
    );
  }

  const { state } = session;
  state.assertionCalls++;
  if (pass === isNot) {
    const attempt: Attempt = { name, isNot, promise, matcher, received, args };
    throw describeFailure(errorFrom(origin), attempt, subject);
  }
  state.numPassingAsserts++;
}

function errorFrom(origin: Entry | AssertionError): AssertionError {
  return typeof origin === 'function' ? startStackAt(new AssertionError(), origin) : origin;
}

function misuseError(message: string, origin: Entry | AssertionError): TypeError {
  const error = new TypeError();
  error.stack = errorFrom(origin).stack?.replace(/^.*/, error.name);
  setMessage(error, message);
  return error;
}
