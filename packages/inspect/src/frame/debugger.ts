import type { Debugger, InspectorNotification, Runtime, Session } from 'node:inspector';
import { attempt } from '@tellwhy/equality/runtime';
import type { Spot } from '@tellwhy/stack';
import type { Deadline } from './allowance.ts';

/** A value that could be read, which may be `undefined`. */
export type Known = { readonly value: unknown } | undefined;

/** A function of the user's that is waiting for the matcher to return. */
export interface PausedFrame {
  /** The code as it runs, after any transform. */
  readScript(): string;
  /** Nothing if `code` throws, takes long, or would have a side effect. It throws past the deadline. */
  evaluate(code: string): Known;
}

const TIMEOUT_MS = 200;

/** Pauses the program, and gives `use` the frame at `spot` of the running code. */
export function inFrame<T>(
  session: Session,
  spot: Spot,
  deadline: Deadline,
  use: (frame: PausedFrame) => T,
): T | undefined {
  return new Pause(session, deadline).run(spot, use);
}

class Pause {
  /** The inspector gives only handles, and is asked to put the value of one here. */
  value: unknown;
  readonly #session: Session;
  readonly #deadline: Deadline;

  constructor(session: Session, deadline: Deadline) {
    this.#session = session;
    this.#deadline = deadline;
  }

  run<T>({ line, column }: Spot, use: (frame: PausedFrame) => T): T | undefined {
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
    try {
      // biome-ignore lint/suspicious/noDebugger: it calls the listener, and goes on when that returns.
      debugger;
    } finally {
      this.#session.off('Debugger.paused', onPause);
    }
    return result;
  }

  #frameOf({ callFrameId, location }: Debugger.CallFrame, self: Runtime.RemoteObject): PausedFrame {
    const { scriptId } = location;
    return {
      readScript: () =>
        this.#ask<Debugger.GetScriptSourceReturnType>('Debugger.getScriptSource', { scriptId })
          ?.scriptSource ?? '',
      evaluate: (code) => {
        this.#deadline.check();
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
