import type { Loose } from '@tellwhy/mock';
import type { Pen } from '../pen/pen.ts';
import { InspectablePromise } from '../promises/inspectable.ts';
import { satisfies } from '../satisfy/outcomes.ts';
import type { Handler, Scope } from '../scope.ts';
import { define, each } from './definition.ts';
import { matchError } from './errors.ts';

type Way = 'fulfilled' | 'rejected';

/**
 * Passes the promise's value or reason to `next` if it settles in the given `way`, and fails
 * otherwise.
 */
function outcomeOf(
  expect: Scope,
  promise: unknown,
  way: Way,
  next: (outcome: unknown) => unknown = (outcome) => outcome,
): unknown {
  expect.errorMode = 'nested';
  const surprise = (outcome: unknown): never => {
    const output = (pen: Pen): Pen => {
      pen
        .appendInspected(promise)
        .text(` unexpectedly ${way === 'rejected' ? 'fulfilled' : 'rejected'}`);
      return outcome === undefined ? pen : pen.text(' with ').appendInspected(outcome);
    };
    return expect.fail({ output, originalError: way === 'fulfilled' ? outcome : undefined });
  };
  const settling = InspectablePromise.from(promise);
  return way === 'fulfilled' ? settling.then(next, surprise) : settling.then(surprise, next);
}

/**
 * Applies the assertion to the promise that the subject returns. What the subject throws counts as
 * a rejection.
 */
const onResult: Handler = (expect, subject, ...args) => {
  expect.errorMode = 'nested';
  const phrase = expect.testDescription
    .replace(/rejected with$/, '$& error satisfying')
    .replace(/fulfilled with$/, '$& value satisfying');
  return expect(
    expect.promise(() => subject()),
    phrase,
    ...args,
  );
};

function withBoth<Words extends string>(
  words: Words[],
  handler: Handler,
): Record<`<any> ${Words}`, Handler> {
  const entries = words.flatMap((rest) => [
    [`<Promise> ${rest}`, handler],
    [`<function> ${rest}`, onResult],
  ]);
  return Object.fromEntries(entries);
}

/** Calls the subject with a callback, and returns the arguments that the callback gets. */
function callBack(
  expect: Scope,
  subject: (callback: (...args: unknown[]) => void) => unknown,
): unknown {
  expect.errorMode = 'nested';
  const calls: unknown[][] = [];
  const conclude = (): unknown =>
    calls.length > 1 ? expect.fail('The callback was called twice') : calls[0];
  let onCall: (() => void) | undefined;
  subject((...args) => {
    calls.push(args);
    onCall?.();
  });
  if (calls.length > 0) return conclude();
  const called = new InspectablePromise((resolve) => {
    // Wait one turn of the event loop, so that a second call is noticed.
    onCall = () => setTimeout(resolve, 0);
  });
  return called.then(conclude);
}

// This is read at load, before a test can fake it.
const { setTimeout } = globalThis;

export const PROMISES = define({
  ...withBoth(['to be fulfilled'], (expect, subject) => outcomeOf(expect, subject, 'fulfilled')),
  ...withBoth(['to be rejected'], (expect, subject) => outcomeOf(expect, subject, 'rejected')),
  ...withBoth(
    ['to be fulfilled with <any>', 'to be fulfilled with value [exhaustively] satisfying <any>'],
    (expect, subject, spec) => {
      expect.errorMode = 'nested';
      return expect(subject, 'to be fulfilled').tap((value) => satisfies(expect, value, spec));
    },
  ),
  ...withBoth(
    ['to be rejected with <any>', 'to be rejected with error [exhaustively] satisfying <any>'],
    (expect, subject, spec) => {
      expect.errorMode = 'nested';
      return expect(subject, 'to be rejected').tap((reason) => matchError(expect, reason, spec));
    },
  ),
  ...withBoth(['when fulfilled <assertion>'], (expect, subject) =>
    outcomeOf(expect, subject, 'fulfilled', (value) => expect.shift(value)),
  ),
  ...withBoth(['when rejected <assertion>'], (expect, subject) =>
    outcomeOf(expect, subject, 'rejected', (reason) => expect.shift(reason)),
  ),

  '<function> to call the callback': callBack,
  '<function> to call the callback without error': (expect, subject) =>
    expect(subject, 'to call the callback').then(([error, ...results]: Loose[]) => {
      if (!error) return results;
      expect.errorMode = 'nested';
      return expect.fail((output) =>
        output.error('called the callback with: ').appendErrorMessage(error),
      );
    }),
  ...each(['<function> to call the callback with error <any?>'], (expect, subject, ...specs) =>
    expect(subject, 'to call the callback').spread((error) => {
      if (!error) expect.fail();
      return specs.length === 0
        ? error
        : InspectablePromise.from(matchError(expect, error, specs[0])).then(() => error);
    }),
  ),
});
