import type { Debugger, InspectorNotification, Runtime, Session } from 'node:inspector';
import { attempt, variable } from '@tellwhy/equality/runtime';
import type { Caller } from './caller.ts';

/** A value that could be read, which may be `undefined`. */
export type Known = { readonly value: unknown } | undefined;

/** A function of the user's that is waiting for the matcher to return. */
export interface Frame {
  readonly scriptId: string;
  /** The code as it runs, after any transform. */
  readScript(): string;
  /** Nothing if `code` throws, takes long, or would have a side effect. */
  evaluate(code: string): Known;
}

const TIMEOUT_MS = 200;

/** Jest gives each test file new globals, but all get the same module of Node's. */
const SESSION = Symbol.for('tellwhy.inspector');

export function hasInspector(): boolean {
  const { versions, permission }: Partial<NodeJS.Process> = globalThis.process ?? {};
  return versions !== undefined && !('bun' in versions || 'deno' in versions || permission);
}

/** False where somebody's debugger would stop at our pause. */
export function canPause(): boolean {
  const can = (): boolean => {
    // A worker thread has no address of its own.
    const flags = `${process.execArgv} ${variable('NODE_OPTIONS')}`;
    const isDebugged =
      /--inspect(?:-brk|-wait)?(?![-\w])/.test(flags) || variable('VSCODE_INSPECTOR_OPTIONS');
    return !isDebugged && process.getBuiltinModule('inspector').url() === undefined;
  };
  return attempt(can) === true;
}

/** Pauses the program, and gives `use` the frame of `caller`. */
export function inFrame<T>(
  session: Session,
  caller: Caller,
  use: (frame: Frame) => T,
): T | undefined {
  return new Pause(session).run(caller, use);
}

/**
 * One for the process, which is never closed: when its last debugger leaves, V8 drops what it has
 * counted for coverage. Between our pauses, it passes over every `debugger` statement.
 */
export function openSession(): Session {
  const inspector = process.getBuiltinModule('inspector');
  if (!(SESSION in inspector)) {
    const opened = new inspector.Session();
    opened.connect();
    opened.post('Debugger.enable', { maxScriptsCacheSize: 0 });
    Object.defineProperty(inspector, SESSION, { value: opened });
  }
  return Reflect.get(inspector, SESSION);
}

class Pause {
  /** The inspector gives only handles, and is asked to put the value of one here. */
  value: unknown;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  run<T>({ line, column }: Caller, use: (frame: Frame) => T): T | undefined {
    let result: T | undefined;
    const onPause = ({ params }: InspectorNotification<Debugger.PausedEventDataType>): void => {
      const [own, ...below] = params.callFrames;
      const frame = below.find(
        ({ location }) => location.lineNumber === line - 1 && location.columnNumber === column - 1,
      );
      // Node would print a warning for an error of a listener.
      result = frame && attempt(() => use(this.#frameOf(frame, own.this)));
    };
    this.#session.once('Debugger.paused', onPause);
    this.#ask('Debugger.setSkipAllPauses', { skip: false });
    // biome-ignore lint/suspicious/noDebugger: it calls the listener, and goes on when that returns.
    debugger;
    this.#ask('Debugger.setSkipAllPauses', { skip: true });
    this.#session.off('Debugger.paused', onPause);
    return result;
  }

  #frameOf({ callFrameId, location }: Debugger.CallFrame, self: Runtime.RemoteObject): Frame {
    const { scriptId } = location;
    return {
      scriptId,
      readScript: () =>
        this.#ask<Debugger.GetScriptSourceReturnType>('Debugger.getScriptSource', { scriptId })
          ?.scriptSource ?? '',
      evaluate: (code) => {
        const answer = this.#ask<Debugger.EvaluateOnCallFrameReturnType>(
          'Debugger.evaluateOnCallFrame',
          {
            callFrameId,
            // In an array, so that a primitive has a handle too, and a large value is not described.
            expression: `[${code}\n]`,
            // V8 lets go of this group when the pause ends.
            objectGroup: 'backtrace',
            throwOnSideEffect: true,
            silent: true,
            timeout: TIMEOUT_MS,
          },
        );
        if (answer === undefined || answer.exceptionDetails !== undefined) return undefined;
        const handed = this.#ask('Runtime.callFunctionOn', {
          objectId: self.objectId,
          functionDeclaration: 'function (box) { this.value = box[0]; }',
          arguments: [{ objectId: answer.result.objectId }],
        });
        return handed && { value: this.value };
      },
    };
  }

  /** A session on the same thread answers at once. */
  #ask<Answer extends object>(method: string, params: object): Answer | undefined {
    let answer: object | undefined;
    this.#session.post(method, params, (_, result) => {
      answer = result;
    });
    return answer as Answer | undefined;
  }
}
