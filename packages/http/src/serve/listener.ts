import { isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { isExpress, listenerOfExpress } from './express.ts';
import { isFastify, listenerOfFastify } from './fastify.ts';
import { listenerOfFetch } from './fetch.ts';
import { isHono, listenerOfHono } from './hono.ts';
import { isKoa, listenerOfKoa } from './koa.ts';
import { inExpress } from './middleware.ts';
import { isServer, listenerOfServer } from './server.ts';
import type { Listener } from './serving.ts';

/** Returns the function that hands a request to an application of any supported kind. */
export function listenerOf(app: Loose): Listener {
  if (isExpress(app)) return listenerOfExpress(app);
  if (typeof app === 'function') {
    if (app.length < 4) return inExpress(app);
    // An error handler would take the request for an error.
    throw refusal(
      'an error handler, with four parameters. Put it in an app, after a route that fails',
    );
  }
  if (isObject(app)) {
    if (isKoa(app)) return listenerOfKoa(app);
    if (isFastify(app)) return listenerOfFastify(app);
    if (isHono(app)) return listenerOfHono(app);
    if (typeof app.fetch === 'function') return listenerOfFetch(Object(app));
    if (isServer(app)) return listenerOfServer(app);
  }
  throw refusal(describeType(app));
}

function refusal(kind: string): TypeError {
  return new TypeError(
    `The application must be an Express app, router or middleware, a Koa or Fastify instance, a (req, res) listener, an http.Server, or an object with a fetch method. It is ${kind}.`,
  );
}
