import { tagOf } from '../recognise.ts';
import { globalState } from './global-state.ts';
import { includes } from './intrinsics.ts';

const latest = globalState('callbackError', (): { thrown: unknown[] } => ({ thrown: [] }));

/** Notes that a user's tester or matcher threw `error`, and gives it back to be thrown on. */
export function fromCallback(error: unknown): unknown {
  latest.thrown = [error];
  return error;
}

/**
 * Tells an error that a tester or matcher raised on purpose from one that a value threw on being
 * read. The first reaches the user as it is. The second is reported with its path.
 */
export function isFromCallback(error: unknown): boolean {
  return includes(latest.thrown, error);
}

/** The matchers and predicates that have answered with a promise. */
export const promising: WeakSet<object> = globalState('promising', () => new WeakSet());

/** The received values that were asked as matchers, and said yes. */
export const accepting: WeakSet<object> = globalState('accepting', () => new WeakSet());

/** Takes the answer of a user's matcher or predicate, and notes it if it is a promise. */
export function noteAnswer(callback: object, answer: unknown): unknown {
  if (typeof answer === 'object' && tagOf(answer) === '[object Promise]') promising.add(callback);
  return answer;
}
