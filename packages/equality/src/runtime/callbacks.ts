import { tagOf } from '../recognise.ts';
import { globalState } from './global-state.ts';
import { includes } from './intrinsics.ts';

const latest = globalState('callbackError', (): { thrown: unknown[] } => ({ thrown: [] }));

/**
 * Records that a user's tester or matcher threw `error`, and returns it for the caller to throw.
 */
export function fromCallback(error: unknown): unknown {
  latest.thrown = [error];
  return error;
}

/**
 * True when a tester or matcher threw `error`, which then reaches the user unchanged. An error from
 * reading a value is reported with its path instead.
 */
export function isFromCallback(error: unknown): boolean {
  return includes(latest.thrown, error);
}

/** The matchers and predicates that have answered with a promise. */
export const promising: WeakSet<object> = globalState('promising', () => new WeakSet());

/** The received values that acted as asymmetric matchers, and accepted the expected value. */
export const accepting: WeakSet<object> = globalState('accepting', () => new WeakSet());

/** Adds `callback` to `promising` if its answer is a promise. Returns the answer. */
export function noteAnswer(callback: object, answer: unknown): unknown {
  if (typeof answer === 'object' && tagOf(answer) === '[object Promise]') promising.add(callback);
  return answer;
}
