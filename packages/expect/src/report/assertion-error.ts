import type { Difference } from '@tellwhy/equality';
import { globalState } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import type { Failure, Format, Output } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { firstInFile } from '@tellwhy/stack';
import {
  type Entry,
  framesOf,
  isInJest,
  leadWithFramesOf,
  setMessage,
  setPlainly,
  startStackAt,
  withoutStack,
} from './error-stack.ts';
import { isPortable, portable } from './portable.ts';
import { failureOf, recordFailure, tokensOf } from './record.ts';

/** What a matcher found, as Jest gives it to reporters. */
export interface MatcherResult {
  pass: boolean;
  message: string;
  name?: string;
  actual?: unknown;
  expected?: unknown;
}

// This is read once, because globals are slow to reach in Jest's sandbox.
const ErrorClass = Error;

/** A part of the expression in `expect(…)`, as it was written, with its value. */
export interface Expression {
  code: string;
  value: unknown;
}

/**
 * These are kept off the errors, because they are not masked and some reporters print even hidden
 * properties.
 */
const expressions = globalState('expressions', () => new WeakMap<object, Expression[]>());

/** What a failed assertion throws. */
class OwnError extends Error {
  declare matcherResult?: MatcherResult;
  /** The received value, where the matcher compares two. */
  declare actual?: unknown;
  declare expected?: unknown;
  /** Always false: the message has the differences, and a runner must not add its own diff. */
  get showDiff(): boolean {
    return false;
  }

  set showDiff(showDiff: boolean) {
    hide(this, { showDiff });
  }

  /** Where the values differ. It is empty under `.not`, and for custom matchers. */
  get differences(): Difference[] {
    const differences: Difference[] = [];
    hide(this, { differences });
    return differences;
  }

  set differences(differences: Difference[]) {
    hide(this, { differences });
  }

  /** The values behind the assertion, if they were read. */
  get expressions(): Expression[] {
    return expressions.get(this) ?? [];
  }

  set expressions(list: Expression[]) {
    expressions.set(this, list);
  }

  /** Jest takes an error named `AssertionError` for one of Node's, and rewrites it. */
  override get name(): string {
    return isInJest() ? 'Error' : 'AssertionError';
  }

  override set name(name: string) {
    hide(this, { name });
  }

  /** The message as HTML, with a class for each kind of token. */
  get htmlMessage(): string {
    return this.getErrorMessage('html').toString();
  }

  /** The message as styled tokens, to be written as text, ANSI or HTML. */
  getErrorMessage(format: Format = 'text'): Output {
    return new print.Output(tokensOf(this), format);
  }

  /** The failing line with its neighbours, for runners that print none. It needs the source file. */
  getCodeFrame(format: Format = 'text'): Output | undefined {
    const tokens = print.codeFrame(firstInFile(framesOf(this)));
    return tokens === undefined ? undefined : new print.Output(tokens, format);
  }

  /** Leaves the values out. Vitest would print them all below the message. */
  toJSON(): object {
    const { name, message, stack, matcherResult } = this;
    // Jest's own error has `matcherResult` as its only enumerable property.
    return { name, message, stack, ...(isInJest() && { matcherResult }) };
  }

  /** Leaves the values out when Node prints an error that nothing caught. */
  [Symbol.for('nodejs.util.inspect.custom')](): string | undefined {
    return this.stack;
  }
}

Object.defineProperty(OwnError, 'name', { value: 'AssertionError' });

export type AssertionError = OwnError;

/** What a failed assertion throws. Every copy of Tellwhy under one global throws the same class. */
export const AssertionError: typeof OwnError = globalState('AssertionError', () => OwnError);

/**
 * Makes the error that `toThrow` caught the `cause`. Call it before `setFailure`.
 *
 * Jest prints a block for any error that has `'cause' in error`, which would repeat the message. So
 * there the cause can be read but is hidden from `in`, and its frames lead the stack, as in Jest's own `toThrow`.
 */
export function setThrown(error: AssertionError, thrown: Error): void {
  if (!isInJest()) {
    hide(error, { cause: thrown });
    return;
  }
  const holder: object = Object.create(Object.getPrototypeOf(error), {
    cause: { value: thrown, writable: true, configurable: true },
  });
  const has = (target: object, key: PropertyKey): boolean => key !== 'cause' && key in target;
  Object.setPrototypeOf(error, new Proxy(holder, { has }));
  leadWithFramesOf(error, thrown);
}

/** Records `failure` for `error`, and sets its message. Returns the error. */
export function setFailure<E extends Error>(error: E, failure: Failure): E {
  const message = recordFailure(error, failure);
  setMessage(error, message);
  const { matcherResult } = error as Partial<AssertionError>;
  if (matcherResult !== undefined) matcherResult.message = message;
  return error;
}

/** Adds what a later step has found to the failure of `error`, which may also be a runner's own. */
export function addToFailure(error: Error, more: Partial<Failure>): void {
  setFailure(error, { ...(failureOf(error) ?? { heading: error.message }), ...more });
}

/**
 * Sets `matcherResult`. Values that could not be sent to another process stay readable, but are not
 * enumerable.
 */
export function setResult(
  error: Error & { matcherResult?: MatcherResult },
  result: MatcherResult,
): void {
  // Mocha's workers send only an error's own properties.
  setPlainly(error, 'showDiff', false);
  const matcherResult = { ...result };
  const unsafe = Object.entries(result).filter(
    ([key, value]) => key !== 'message' && !isPortable(value),
  );
  for (const [key, value] of unsafe) hideOne(matcherResult, key, value);
  const toJSON = (): object => ({
    ...matcherResult,
    ...Object.fromEntries(unsafe.map(([key, value]) => [key, portable(value)])),
  });
  if (unsafe.length > 0) Object.defineProperty(matcherResult, 'toJSON', { value: toJSON });
  // Bun prints every enumerable property of an error.
  if ('Bun' in globalThis) hide(error, { matcherResult });
  else error.matcherResult = matcherResult;
}

/**
 * Sets properties as non-enumerable getters, because Jest copies even hidden values for its
 * reporters, and overflows on deep ones.
 */
export function hide(object: object, properties: object): void {
  for (const key of Object.keys(properties)) hideOne(object, key, (properties as Fields)[key]);
}

function hideOne(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, {
    get: () => value,
    set: (next: unknown) => hideOne(object, key, next),
    configurable: true,
    enumerable: false,
  });
}

/** An error with no message yet, whose stack starts at the caller of `entry`. */
export function errorAt(entry: Entry, mostFrames = Number.POSITIVE_INFINITY): AssertionError {
  const { stackTraceLimit, captureStackTrace } = ErrorClass;
  if (captureStackTrace === undefined) return new AssertionError();
  const error = withoutStack(AssertionError);
  Reflect.set(ErrorClass, 'stackTraceLimit', Math.min(stackTraceLimit, mostFrames));
  startStackAt(error, entry);
  Reflect.set(ErrorClass, 'stackTraceLimit', stackTraceLimit);
  return error;
}

/**
 * An error that is to get its message first, and then its stack from `startStackAt`. That way the
 * stack is written only if somebody reads it, which is slow where a runner applies source maps.
 */
export function blankError(): AssertionError {
  if (ErrorClass.captureStackTrace === undefined) return new AssertionError();
  const error = withoutStack(AssertionError);
  error.stack = undefined;
  return error;
}
