import { errorMonitor } from 'node:events';
import type { Loose } from '@tellwhy/mock';
import { type Listener, noteError } from './serving.ts';

const watched = new WeakSet<object>();

export function isKoa(app: Loose): boolean {
  return typeof app.callback === 'function' && typeof app.createContext === 'function';
}

export function listenerOfKoa(app: Loose): Listener {
  // This uses `errorMonitor`, because a listener for `error` would replace Koa's own.
  if (!watched.has(app))
    app.on(errorMonitor, (error: unknown, context: Loose) => noteError(context?.req, error));
  watched.add(app);
  return (req, res) => app.callback()(req, res);
}
