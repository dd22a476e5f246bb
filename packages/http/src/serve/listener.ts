import type { IncomingMessage, ServerResponse } from 'node:http';
import { isObject } from '@tellwhy/equality';
import type { Loose } from '@tellwhy/mock';
import { inExpress } from './express.ts';
import { listenerOfFetch } from './fetch.ts';

/** Handles one request. It calls `next` to pass that on, and throws or rejects when it crashes. */
export type Listener = (
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => unknown;

export const APPLICATION =
  'an Express app, router or middleware, a (req, res) listener, an http.Server, or an object with a fetch method';

/** The way into an application, if it is one. */
export function listenerOf(app: Loose): Listener | undefined {
  if (typeof app === 'function') {
    const isExpress = typeof app.handle === 'function' && typeof app.set === 'function';
    // One with four parameters handles errors, and would take the request for one.
    return isExpress ? app : app.length < 4 ? inExpress(app) : undefined;
  }
  if (!isObject(app)) return undefined;
  if (typeof app.fetch === 'function') return listenerOfFetch(Object(app));
  if (
    typeof app.listen !== 'function' ||
    typeof app.rawListeners !== 'function' ||
    !('headersTimeout' in app)
  )
    return undefined;
  // Its listeners run behind our server, so it is neither opened nor closed.
  const server: Loose = app;
  return (req, res) =>
    Promise.all(
      server
        .rawListeners('request')
        .map((listener: Listener) => Reflect.apply(listener, server, [req, res])),
    );
}
