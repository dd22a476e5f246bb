import { attempt } from '@tellwhy/equality/runtime';
import type { Loose } from '@tellwhy/mock';
import { listenerOfFetch } from './fetch.ts';
import { type Listener, noteError } from './serving.ts';

/**
 * For each app that is being watched: its own error handler, ours, and how many requests it is
 * serving.
 */
const watches = new WeakMap<object, { byDefault: unknown; watcher: unknown; requests: number }>();

export function isHono(app: Loose): boolean {
  return ['fetch', 'errorHandler', 'basePath'].every((key) => typeof app[key] === 'function');
}

export function listenerOfHono(app: Loose): Listener {
  return (req, res, next) => {
    // These are the bindings that Hono's server for Node passes.
    const fetch = (request: Request): Promise<unknown> =>
      watchingErrors(app, () => app.fetch(request, { incoming: req, outgoing: res }));
    return listenerOfFetch({ fetch })(req, res, next);
  };
}

/**
 * Records the errors that reach Hono's default handler. That is put back afterwards, because
 * `route()` recognises it by identity.
 */
async function watchingErrors(app: Loose, respond: () => unknown): Promise<unknown> {
  let watch = watches.get(app);
  if (watch === undefined) {
    const byDefault = app.errorHandler;
    if (byDefault !== defaultHandlerOf(app)) return respond();
    app.errorHandler = (error: unknown, context: Loose): unknown => {
      noteError(context.env?.incoming, error);
      return byDefault(error, context);
    };
    watch = { byDefault, watcher: app.errorHandler, requests: 0 };
    watches.set(app, watch);
  }
  watch.requests += 1;
  try {
    return await respond();
  } finally {
    watch.requests -= 1;
    if (watch.requests === 0) {
      watches.delete(app);
      if (app.errorHandler === watch.watcher) app.errorHandler = watch.byDefault;
    }
  }
}

/**
 * Gets the default error handler from a new instance of Hono's base class, so that no constructor
 * of the user's runs.
 */
function defaultHandlerOf(app: Loose): unknown {
  let base = app.constructor;
  while (Object.getPrototypeOf(base).prototype) base = Object.getPrototypeOf(base);
  return attempt(() => new base().errorHandler);
}
