import type { Debugger, InspectorNotification, Runtime, Session } from 'node:inspector';
import { attempt } from '@tellwhy/equality/runtime';
import type { Spot } from '@tellwhy/stack';
import type { Deadline } from './allowance.ts';

/** A value that could be read, which may be `undefined`. */
export type Known = { readonly value: unknown } | undefined;

/** The variables of a function of the user's: one that is waiting for the matcher, or one that has returned. */
export interface Scope {
  /** The code as it runs, after any transform. */
  readScript(): string;
  /**
   * Returns undefined if `code` throws, takes long, or would have a side effect. Throws once the
   * deadline has passed.
   */
  evaluate(code: string): Known;
}

const TIMEOUT_MS = 200;

/**
 * Pauses the program, and gives `use` the frame at `spot` of the running code.
 *
 * @internal Its types are Node's, which users of Tellwhy's declarations may not have.
 */
export function inFrame<T>(
  session: Session,
  spot: Spot,
  deadline: Deadline,
  use: (frame: Scope) => T,
): T | undefined {
  return new Pause(session, deadline).inFrame(spot, use);
}

/**
 * Pauses the program, and gives `use` the variables that `fn` closes over. The scope's script is
 * only the code of `fn`.
 *
 * @internal Its types are Node's, which users of Tellwhy's declarations may not have.
 */
export function inClosure<T>(
  session: Session,
  fn: unknown,
  deadline: Deadline,
  use: (scope: Scope) => T,
): T | undefined {
  return typeof fn === 'function' ? new Pause(session, deadline).inClosure(fn, use) : undefined;
}

class Pause {
  /** The inspector gives only handles, and is asked to put the value of one here. */
  value: unknown;
  /** A value for code that is evaluated in the frame of `#run`, which reads it as `this.given`. */
  given: unknown;
  readonly #session: Session;
  readonly #deadline: Deadline;

  constructor(session: Session, deadline: Deadline) {
    this.#session = session;
    this.#deadline = deadline;
  }

  inFrame<T>({ line, column }: Spot, use: (frame: Scope) => T): T | undefined {
    return this.#run(([own, ...below]) => {
      const frame = below.find(
        ({ location }) => location.lineNumber === line - 1 && location.columnNumber === column - 1,
      );
      return frame && use(this.#frameOf(frame, own.this));
    });
  }

  inClosure<T>(fn: object, use: (scope: Scope) => T): T | undefined {
    return this.#run(([own]) => {
      this.given = fn;
      const { callFrameId } = own;
      const handle = this.#ask<Debugger.EvaluateOnCallFrameReturnType>(
        'Debugger.evaluateOnCallFrame',
        {
          callFrameId,
          expression: 'this.given',
          objectGroup: 'backtrace',
        },
      )?.result;
      const target = this.#internal(handle, '[[TargetFunction]]') ?? handle;
      const scopes = this.#take(own.this, this.#internal(target, '[[Scopes]]'), 'it => it')?.value;
      // The last scope is the global one, which the evaluation has anyway.
      const objects = Array.from(scopes as ArrayLike<{ object: object }>, ({ object }) => object);
      const variables = Object.assign(Object.create(null), ...objects.slice(0, -1).reverse());
      this.given = variables;
      const frame = this.#frameOf(own, own.this);
      return use({
        readScript: () => target?.description ?? '',
        evaluate: (code) => {
          const names = [...new Set(code.match(/[\p{ID_Continue}$]+/gu))].filter(
            (name) => name in variables,
          );
          return frame.evaluate(`(({ ${names} }) => (${code}\n))(this.given)`);
        },
      });
    });
  }

  #run<T>(use: (frames: Debugger.CallFrame[]) => T): T | undefined {
    let result: T | undefined;
    const onPause = ({ params }: InspectorNotification<Debugger.PausedEventDataType>): void => {
      // Node would print a warning for an error of a listener.
      result = attempt(() => use(params.callFrames));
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

  #frameOf({ callFrameId, location }: Debugger.CallFrame, self: Runtime.RemoteObject): Scope {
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
            // The value is wrapped in an array, so that a primitive has a handle too, and a large
            // value is not described.
            expression: `[${code}\n]`,
            // V8 lets go of this group when the pause ends.
            objectGroup: 'backtrace',
            throwOnSideEffect: true,
            silent: true,
            timeout: TIMEOUT_MS,
          },
        );
        if (answer === undefined || answer.exceptionDetails !== undefined) return undefined;
        return this.#take(self, answer.result, 'box => box[0]');
      },
    };
  }

  /**
   * Returns the value behind a handle, after passing it through the function whose code is `pick`.
   */
  #take(self: Runtime.RemoteObject, handle: Runtime.RemoteObject | undefined, pick: string): Known {
    const handed = this.#ask('Runtime.callFunctionOn', {
      objectId: self.objectId,
      functionDeclaration: `function (given) { this.value = (${pick})(given); }`,
      arguments: [{ objectId: handle?.objectId }],
    });
    return handed && { value: this.value };
  }

  #internal(
    handle: Runtime.RemoteObject | undefined,
    name: string,
  ): Runtime.RemoteObject | undefined {
    const params = { objectId: handle?.objectId, ownProperties: true };
    const answer = this.#ask<Runtime.GetPropertiesReturnType>('Runtime.getProperties', params);
    return answer?.internalProperties?.find((property) => property.name === name)?.value;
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
