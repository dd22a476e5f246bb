import { print } from '@tellwhy/print/late';
import { type Entry, startStackAt } from '../report/error-stack.ts';
import { settings } from '../settings.ts';
import { concurrentTest } from '../state.ts';
import { begin, handOut } from '../strict/loose-ends.ts';
import type { PollOptions } from '../types/expect.ts';
import { Chain, type ChainOptions } from './chain.ts';

/** Starts a chain for `expect(received, ...rest)`, `expect.soft` or `expect.poll`. */
export function startChain(
  received: unknown,
  rest: readonly unknown[],
  entry: Entry,
  options?: ChainOptions,
): Chain {
  const [message] = rest;
  if (rest.length > 1 || (message !== undefined && typeof message !== 'string')) {
    throw startStackAt(
      new TypeError('Expect takes at most one argument, and a message as a string.'),
      entry,
    );
  }
  if (settings.strict === false)
    return new Chain(
      received,
      false,
      '',
      message === undefined ? options : { ...options, message },
    );
  const unused = begin(
    { kind: 'no-matcher', heading: 'expect(received)', owner: concurrentTest() },
    entry,
  );
  return handOut(new Chain(received, false, '', { ...options, message, unused }), unused, received);
}

export function soft(received: unknown, ...rest: unknown[]): Chain {
  const chain = startChain(received, rest, soft, { isSoft: true });
  // As in `expect`, this must not be a tail call.
  return chain;
}

export function poll(read: unknown, options: PollOptions = {}): Chain {
  if (typeof read !== 'function') {
    throw startStackAt(
      new TypeError(`expect.poll() takes a function. It was given ${print.describeType(read)}.`),
      poll,
    );
  }
  for (const name of ['interval', 'timeout'] as const) {
    const value = options[name];
    if (value === undefined || (typeof value === 'number' && value >= 0)) continue;
    throw startStackAt(
      new TypeError(`The ${name} of expect.poll() must be a number of milliseconds.`),
      poll,
    );
  }
  return startChain(read, [options.message], poll, { poll: options });
}
