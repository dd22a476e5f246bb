import { settings } from '@tellwhy/expect';
import { evaluate, isIt } from '../expect-it.ts';
import type { SentenceError } from '../failures/failure.ts';
import { asSentenceError } from '../failures/raise.ts';
import type { Pen } from '../pen/pen.ts';
import { InspectablePromise } from '../promises/inspectable.ts';
import type { Scope } from '../scope.ts';

// An assertion may finish at once or later. These functions handle both, and make no promise unless
// it has to wait.

export type PassOrPromise = boolean | InspectablePromise<boolean>;

type Keep = (failure: SentenceError) => void;

/** Calls `onFailure` if `assert` fails. */
export function orElse(
  expect: Scope,
  assert: () => unknown,
  onFailure: (failure: SentenceError) => unknown,
): unknown {
  const handle = (thrown: unknown): unknown =>
    onFailure(asSentenceError(thrown, expect.vocabulary));
  let outcome: unknown;
  try {
    outcome = assert();
  } catch (thrown) {
    return handle(thrown);
  }
  return outcome instanceof InspectablePromise ? outcome.catch(handle) : outcome;
}

export function satisfies(expect: Scope, subject: unknown, spec: unknown): unknown {
  return expect.assert(
    subject,
    expect.overload.flags.exhaustively ? 'to exhaustively satisfy' : 'to satisfy',
    [spec],
  );
}

export function passes(expect: Scope, assert: () => unknown, keep?: Keep): PassOrPromise {
  let isHeld = true;
  const outcome = orElse(expect, assert, (failure) => {
    // Nothing satisfies a misspelt phrase, so its negation would pass. Only strict mode reports
    // that.
    if (
      settings.strict === true &&
      failure.getAllErrors().some((error) => 'unknownPhrase' in error)
    )
      throw failure;
    isHeld = false;
    keep?.(failure);
  });
  return outcome instanceof InspectablePromise ? outcome.then(() => isHeld) : isHeld;
}

/** Whether a part of the subject satisfies `spec`. */
export function holds(expect: Scope, part: unknown, spec: unknown, keep?: Keep): PassOrPromise {
  return passes(
    expect,
    () =>
      isIt(spec)
        ? evaluate(spec, part, { thisObject: expect.subject })
        : satisfies(expect, part, spec),
    keep,
  );
}

/** Whether any of `values` passes. It stops at the first that does so without waiting. */
export function someOf<T>(
  expect: Scope,
  values: Iterable<T>,
  test: (value: T) => PassOrPromise,
): PassOrPromise {
  const waiting: InspectablePromise[] = [];
  for (const value of values) {
    const outcome = test(value);
    if (outcome === true)
      return waiting.length === 0 || expect.promise.all(waiting).then(() => true);
    if (outcome !== false) waiting.push(outcome);
  }
  return waiting.length > 0 && expect.promise.all(waiting).then((all) => all.includes(true));
}

export function whenKnown(
  expect: Scope,
  outcomes: PassOrPromise[],
  conclude: (answers: boolean[]) => void,
): unknown {
  if (outcomes.every((outcome) => typeof outcome === 'boolean')) return conclude(outcomes);
  return expect.promise.all(outcomes.map(InspectablePromise.from)).then(conclude);
}

/** Fails with the whole sentence, and with a diff that can stand in for the subject. */
export function failWith(
  expect: Scope,
  diff: ((output: Pen) => Pen | undefined) | false,
  isCompact: boolean,
): never {
  const message = (output: Pen): Pen =>
    output.append(expect.standardErrorMessage(output.clone(), { compact: isCompact }));
  return expect.fail({ message, diff });
}
