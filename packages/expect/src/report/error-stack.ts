import { attempt, globalState, host } from '@tellwhy/equality/runtime';
import { isObject } from '@tellwhy/equality/values';
import { type Frame, framesIn, stackOf, traceOf } from '@tellwhy/stack';

/** The function whose caller a stack starts at. */
export type Entry = (...args: never[]) => unknown;

// This is read once, because globals are slow to reach in Jest's sandbox.
const ErrorClass = Error;

/** The frames of a thrown error, for each failure whose stack has them above its own. */
const thrownTraces = globalState('thrownTraces', () => new WeakMap<object, string>());

export function isInJest(): boolean {
  return Symbol.for('jest-native-promise') in globalThis;
}

/** The lines of the stack that say where `error` itself was made. */
export function ownTraceOf(error: Error): string {
  const trace = traceOf(error);
  const above = thrownTraces.get(error) ?? '';
  return trace.startsWith(above) ? trace.slice(above.length) : trace;
}

/** Like `ownTraceOf`, but parsed into frames. A value that is not an error has none. */
export function framesOf(thrown: unknown): Frame[] {
  const hasMessage = isObject(thrown) && typeof thrown.message === 'string';
  return hasMessage ? framesIn(ownTraceOf(thrown as unknown as Error)) : [];
}

/**
 * Makes the stack of `error` start with the frames of `thrown`, as that of Jest's own `toThrow`
 * does.
 */
export function leadWithFramesOf(error: Error, thrown: Error): void {
  const frames = attempt(() => framesOf(thrown)) ?? [];
  // The frames from `outcomeOf` down are those of the matcher, which called the function.
  const end = frames.findIndex(({ name }) => name === 'outcomeOf');
  const lines = frames.slice(0, end === -1 ? undefined : end).map(({ text }) => `${text}\n`);
  if (lines.length > 0) thrownTraces.set(error, lines.join(''));
}

/** Sets the message of `error`, and updates its stack, which may have been captured earlier. */
export function setMessage(error: Error, message: string): void {
  const trace = stackOf(error)?.startsWith(error.name) ? ownTraceOf(error) : undefined;
  setPlainly(error, 'message', message);
  if (trace !== undefined) putMessageInStack(error, trace);
}

/**
 * Rewrites the stack with the current message. Jest prints the stack, which V8 formats on its first
 * read, so it shows what a function such as `waitFor` added to the message. Ours was read already,
 * so a getter imitates that.
 */
function putMessageInStack(error: Error, trace: string): void {
  const write = (): string =>
    `${error.name}: ${error.message}\n${thrownTraces.get(error) ?? ''}${trace}`;
  let stack: unknown;
  if (!isInJest()) error.stack = write();
  else
    Object.defineProperty(error, 'stack', {
      get: (): unknown => (stack ??= write()),
      set: (value: unknown): void => setPlainly(error, 'stack', value),
      configurable: true,
    });
}

export function setPlainly(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

/**
 * Makes an error with no stack, which is most of its cost. In a hardened realm the limit cannot be
 * changed, which only costs time.
 */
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
    error.stack = `${error.name}: ${error.message}\n${host.mendFrames(ownTraceOf(error))}`;
  if (thrownTraces.has(error)) putMessageInStack(error, ownTraceOf(error));
  return error;
}
