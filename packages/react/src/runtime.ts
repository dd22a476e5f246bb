import type { Loose } from '@tellwhy/mock';
import { ACT_FLAG, actQueueOf, runToEnd } from './act.ts';
import { unknownInternals } from './fibers.ts';

interface Runtime {
  readonly React: Loose;
  readonly createRoot: (container: unknown) => { render(element: unknown): void; unmount(): void };
  /** Runs `action`, and then all the renders and effects that it leads to. */
  act(action: () => unknown): void;
}

let loaded: Runtime | undefined;

const NO_DOM =
  'needs a DOM, and there is no global window with a document. In Jest, set testEnvironment to "jsdom". In Vitest, set environment to "jsdom". Elsewhere, put the window and the document of a jsdom on globalThis.';

/**
 * Returns the project's own React. It is loaded on first use, because react-dom looks for a DOM
 * only once.
 */
export function runtimeFor(caller: string): Runtime {
  if (!('window' in globalThis) || Reflect.get(globalThis, 'document') === undefined)
    throw new Error(`${caller}() ${NO_DOM}`);
  loaded ??= load(caller);
  return loaded;
}

function load(caller: string): Runtime {
  const React = required(caller, 'react', () => require('react'));
  if (!/^1[89]\./.test(React.version)) throw unknownInternals(`it is ${React.version}`);
  // react-dom reads this global as it loads, and a hand-made set-up has none.
  const { createRoot } = withGlobal(
    'navigator',
    (own) => own ?? Reflect.get(globalThis, 'window').navigator,
    () => required(caller, 'react-dom', () => require('react-dom/client')),
  );
  // A production build has no `act`.
  const flush: (action: () => void) => void =
    React.act ?? React.unstable_act ?? require('react-dom').flushSync;
  const act = (action: () => unknown): void => {
    const isOutermost = actQueueOf(React) === undefined;
    // The error is thrown after `act`: React 19 keeps its queue when an action throws, and later
    // updates would stay in it.
    const thrown: unknown[] = [];
    const work = (): void => {
      try {
        action();
      } catch (error) {
        thrown.push(error);
      }
      const queue = actQueueOf(React);
      if (isOutermost && queue !== undefined && 'use' in React) runToEnd(queue);
    };
    // The flag is on only during this call. Left on, it would make React warn of each update from a
    // promise.
    withGlobal(
      ACT_FLAG,
      () => true,
      () => flush(work),
    );
    if (thrown.length > 0) throw thrown[0];
  };
  return { React, createRoot, act };
}

function required(caller: string, name: string, load: () => Loose): Loose {
  try {
    return load();
  } catch (error) {
    if (Object(error).code !== 'MODULE_NOT_FOUND') throw error;
    throw new Error(`${caller}() needs the package ${name}, in version 18 or 19. Install it.`, {
      cause: error,
    });
  }
}

function withGlobal<T>(name: string, change: (value: unknown) => unknown, action: () => T): T {
  const wasThere = name in globalThis;
  const before: unknown = Reflect.get(globalThis, name);
  const during = change(before);
  if (during === before) return action();
  Reflect.set(globalThis, name, during);
  try {
    return action();
  } finally {
    if (wasThere) Reflect.set(globalThis, name, before);
    else Reflect.deleteProperty(globalThis, name);
  }
}
