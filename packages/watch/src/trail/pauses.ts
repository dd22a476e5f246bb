import type { Debugger, InspectorNotification, Runtime, Session } from 'node:inspector';
import { attempt } from '@tellwhy/equality/runtime';
import { type Frame, frameOfSite, mappedFramesBelow, sitesBelow } from '@tellwhy/stack';
import { openSession, valueBehind } from './inspector.ts';

/** The program, stopped where something is thrown or a promise is rejected. */
export interface Pause {
  /** What V8 says of the thrown value. For an error, that is its stack. */
  readonly description: string;
  /** From the throw down, in the code that runs. Those that wait at an `await` come last. */
  frames(): readonly Frame[];
  /** How many frames the whole stack has. */
  readonly depth: number;
  /** Returns the same frames in the user's source, which is slower. */
  mapped(): readonly Frame[];
  /** The variables of the frame at this index, by scope, the innermost first. */
  scopesOf(index: number): Scope[];
}

export interface Scope {
  /** It is the function's own, and not that of a function or a module around it. */
  readonly isOwn: boolean;
  readonly variables: Record<string, unknown>;
}

/** The number of frames that are read. The first few are the inspector's own. */
const DEPTH = 45;

/** Stops the program at every throw while it is on. */
export class Pauses {
  readonly #session: Session;
  readonly #listener: (message: InspectorNotification<Debugger.PausedEventDataType>) => void;
  #isOn = false;

  static open(onPause: (pause: Pause) => void): Pauses | undefined {
    const session = attempt(openSession);
    return session && new Pauses(session, onPause);
  }

  private constructor(session: Session, onPause: (pause: Pause) => void) {
    this.#session = session;
    const listener = ({ params }: InspectorNotification<Debugger.PausedEventDataType>): void => {
      // Node would print a warning for an error of a listener.
      if (params.reason === 'exception' || params.reason === 'promiseRejection')
        attempt(() => onPause(this.#pauseOf(params, listener)));
    };
    this.#listener = listener;
  }

  turn(isOn: boolean): void {
    if (isOn === this.#isOn) return;
    this.#isOn = isOn;
    this.#session[isOn ? 'on' : 'off']('Debugger.paused', this.#listener);
    this.#session.post('Debugger.setPauseOnExceptions', { state: isOn ? 'all' : 'none' });
  }

  #pauseOf(
    { callFrames, data }: Debugger.PausedEventDataType,
    entry: (...args: never[]) => void,
  ): Pause {
    // The listener runs on top of the stack that is paused, so an ordinary stack shows it.
    let known: { start: number; frames: Frame[] } | undefined;
    const read = (): { start: number; frames: Frame[] } => {
      if (known !== undefined) return known;
      const running = sitesBelow(entry, DEPTH).map(frameOfSite);
      const start = Math.max(
        0,
        running.findIndex((frame) => isAt(callFrames[0], frame)),
      );
      known = { start, frames: running.slice(start) };
      return known;
    };
    const { description, value, type }: Partial<Runtime.RemoteObject> = data ?? {};
    return {
      description: description ?? (type === 'string' ? `"${value}"` : `${value}`),
      depth: callFrames.length,
      frames: () => read().frames,
      mapped: () => mappedFramesBelow(entry, DEPTH).slice(read().start),
      scopesOf: (index) => {
        const { frames } = read();
        // A function that calls itself has several frames at one place.
        const twins = frames.slice(0, index).filter((it) => isSamePlace(it, frames[index]));
        const frame = callFrames.filter((it) => isAt(it, frames[index]))[twins.length];
        return frame === undefined || frames[index].isAsync ? [] : this.#scopesOf(frame);
      },
    };
  }

  #scopesOf({ scopeChain, this: self }: Debugger.CallFrame): Scope[] {
    const lastOwn = scopeChain.findIndex(({ type }) => type === 'local');
    const scopes = scopeChain
      .filter(({ type }) => !/^(?:global|with)$/.test(type))
      .map(({ object }, index) => ({
        isOwn: index <= lastOwn,
        variables: Object(valueBehind(this.#session, object)),
      }));
    return [...scopes, { isOwn: false, variables: { this: valueBehind(this.#session, self) } }];
  }
}

function isAt({ location }: Debugger.CallFrame, { line, column }: Frame): boolean {
  return location.lineNumber === line - 1 && location.columnNumber === column - 1;
}

function isSamePlace(one: Frame, other: Frame): boolean {
  return one.line === other.line && one.column === other.column;
}
