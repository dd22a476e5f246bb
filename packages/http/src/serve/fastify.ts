import type { Loose } from '@tellwhy/mock';
import { listenerOfServer } from './server.ts';
import { type Listener, noteError } from './serving.ts';

const watched = new WeakSet<object>();

export function isFastify(app: Loose): boolean {
  return typeof app.ready === 'function' && typeof app.routing === 'function' && 'server' in app;
}

export function listenerOfFastify(app: Loose): Listener {
  watchErrors(app);
  return async (req, res, next) => {
    await app.ready();
    return listenerOfServer(app.server)(req, res, next);
  };
}

/**
 * Records the errors that reach Fastify's default error handler, which is the root that the others
 * inherit from. Hooks will not do, as a ready instance takes no more, and the diagnostics channel
 * misses the errors of most hooks.
 */
function watchErrors(app: Loose): void {
  let handler: Loose;
  for (let scope = app; scope && !handler; scope = Object.getPrototypeOf(scope)) {
    const keys = Object.getOwnPropertySymbols(scope);
    const key = keys.find(({ description }) => description === 'fastify.errorHandler');
    handler = key && scope[key];
  }
  while (handler && Object.getPrototypeOf(handler)?.func) handler = Object.getPrototypeOf(handler);
  if (typeof handler?.func !== 'function' || watched.has(handler)) return;
  watched.add(handler);
  handler.func = new Proxy(handler.func, {
    apply(byDefault: Loose, self: unknown, given: Loose[]): unknown {
      const [error, request] = given;
      noteError(request?.raw, error);
      return Reflect.apply(byDefault, self, given);
    },
  });
}
