import type { Loose } from '@tellwhy/mock';
import { type Listener, noteNext } from './serving.ts';

export function isExpress(app: Loose): boolean {
  return (
    typeof app === 'function' && typeof app.handle === 'function' && typeof app.set === 'function'
  );
}

/**
 * Serves an Express app. One that is given a `next` skips its final handler, so it gets none. It
 * runs on a stand-in whose router sees what reaches that handler. The app itself is not changed.
 */
export function listenerOfExpress(app: Loose): Listener {
  // In Express 4, reading `router` throws, and an app without routes has no `_router`.
  const key = 'lazyrouter' in app ? '_router' : 'router';
  const handle: Listener = (req, res, finalHandler) => {
    const done = (error?: unknown): void => {
      noteNext(req, error);
      finalHandler(error);
    };
    return app[key] === undefined ? done() : app[key].handle(req, res, done);
  };
  const standIn = Object.create(app, { [key]: { value: { handle } } });
  return (req, res) => standIn.handle(req, res);
}
