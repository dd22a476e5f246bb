import type { Difference } from '@tellwhy/equality';
import { attempt, globalState, host } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import type { Format, Output, Token } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { isPortable, portable } from './portable.ts';

/** What a matcher found, as Jest gives it to reporters. */
export interface MatcherResult {
  pass: boolean;
  message: string;
  name?: string;
  actual?: unknown;
  expected?: unknown;
}

// Taken once: globals are slow to reach in Jest's sandbox.
const ErrorClass = Error;

/** The tokens of each failure, with the message that was rendered from them. */
const reports = globalState(
  'reports',
  () => new WeakMap<object, { tokens: readonly Token[]; message: string }>(),
);

/** A part of the expression in `expect(…)`, as it was written, with its value. */
export interface Expression {
  code: string;
  value: unknown;
}

/** Not on the errors themselves: some reporters print even hidden properties, and these are not masked. */
const expressions = globalState('expressions', () => new WeakMap<object, Expression[]>());

/** The frames of a thrown error, where they stand above the failure's own in its stack. */
const thrownFrames = globalState('thrownFrames', () => new WeakMap<object, string>());

/** What a failed assertion throws. */
class Failure extends Error {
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

  /** The values behind the assertion, where they were looked into. */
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
    const report = reports.get(this);
    // Libraries do add to the message of an error that they catch.
    return new print.Output(
      report?.message === this.message ? report.tokens : print.fromAnsi(String(this.message)),
      format,
    );
  }

  /** The failing line with its neighbours, for runners that print none. It needs the source file. */
  getCodeFrame(format: Format = 'text'): Output | undefined {
    const tokens = print.codeFrame(framesOf(this));
    return tokens === undefined ? undefined : new print.Output(tokens, format);
  }

  /** Leaves the values out. Vitest would print them all below the message. */
  toJSON(): object {
    const { name, message, stack, matcherResult } = this;
    // Jest's own error has nothing else that is written.
    return { name, message, stack, ...(isInJest() && { matcherResult }) };
  }

  /** The same for Node, when nothing catches the error. */
  [Symbol.for('nodejs.util.inspect.custom')](): string | undefined {
    return this.stack;
  }
}

Object.defineProperty(Failure, 'name', { value: 'AssertionError' });

export type AssertionError = Failure;

/** What a failed assertion throws. Every copy of Tellwhy under one global throws the same class. */
export const AssertionError: typeof Failure = globalState('AssertionError', () => Failure);

function isInJest(): boolean {
  return Symbol.for('jest-native-promise') in globalThis;
}

/** The stack without the message at its top, which may hold a stack of its own. */
export function framesOf(error: Error): string {
  const stack = stackOf(error);
  const { message } = error;
  if (stack === undefined) return '';
  const rest = stack.slice(stack.includes(message) ? stack.indexOf(message) + message.length : 0);
  const frames = rest.slice(rest.search(/^ +at |$(?![\s\S])/m));
  const above = thrownFrames.get(error) ?? '';
  return frames.startsWith(above) ? frames.slice(above.length) : frames;
}

/**
 * Makes the error that `toThrow` caught the `cause`. Call it before `setMessage`.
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
  // The frames from `outcomeOf` down are those of the matcher, which called the function.
  const frames = attempt(() =>
    framesOf(thrown)
      .replace(/^ +at outcomeOf .*/ms, '')
      .trimEnd(),
  );
  if (frames) thrownFrames.set(error, `${frames}\n`);
}

/** `Error.prepareStackTrace` can make a stack anything, or throw when it is read. */
function stackOf(error: Error): string | undefined {
  const stack: unknown = attempt(() => error.stack);
  return typeof stack === 'string' ? stack : undefined;
}

/** Gives `error` its message. It may have been made earlier, for the sake of its stack. */
export function setMessage(error: Error, message: string, tokens?: readonly Token[]): void {
  const stack = stackOf(error);
  const frames = stack?.startsWith(error.name) ? framesOf(error) : undefined;
  setPlainly(error, 'message', message);
  if (frames !== undefined) putMessageInStack(error, frames);
  if (tokens !== undefined) reports.set(error, { tokens, message });
}

/**
 * Jest prints the stack, which V8 writes when it is first read. So it shows what a helper such as
 * `waitFor` has added to the message until then. Ours has been read already, and does the same by hand.
 */
function putMessageInStack(error: Error, frames: string): void {
  const write = (): string =>
    `${error.name}: ${error.message}\n${thrownFrames.get(error) ?? ''}${frames}`;
  let stack: unknown;
  if (!isInJest()) error.stack = write();
  else
    Object.defineProperty(error, 'stack', {
      get: (): unknown => (stack ??= write()),
      set: (value: unknown): void => setPlainly(error, 'stack', value),
      configurable: true,
    });
}

function setPlainly(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

/** Values that could not be sent to another process stay readable, but are not listed. */
export function setResult(error: AssertionError, result: MatcherResult): void {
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
  // Bun prints all that an error lists.
  if ('Bun' in globalThis) hide(error, { matcherResult });
  else error.matcherResult = matcherResult;
}

/** Behind getters, because Jest copies even hidden values for its reporters, and overflows on deep ones. */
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

/** The function whose caller a stack starts at. */
export type Entry = (...args: never[]) => unknown;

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

/** Walking the stack is most of the cost of an error. Hardened realms refuse the change, and only lose time. */
export function withoutStack<E extends Error>(Class: new () => E): E {
  const { stackTraceLimit } = ErrorClass;
  Reflect.set(ErrorClass, 'stackTraceLimit', 0);
  const error = new Class();
  Reflect.set(ErrorClass, 'stackTraceLimit', stackTraceLimit);
  return error;
}

export function startStackAt<E extends Error>(error: E, entry: Entry): E {
  ErrorClass.captureStackTrace?.(error, entry);
  if (host.mendFrames !== undefined)
    error.stack = `${error.name}: ${error.message}\n${host.mendFrames(framesOf(error))}`;
  if (thrownFrames.has(error)) putMessageInStack(error, framesOf(error));
  return error;
}
