import type { Loose } from '@tellwhy/mock';
import { isExpress, listenerOfExpress } from './express.ts';
import type { Listener } from './serving.ts';

export function isServer(app: Loose): boolean {
  return (
    typeof app.listen === 'function' &&
    typeof app.rawListeners === 'function' &&
    'headersTimeout' in app
  );
}

/**
 * Runs a server's request listeners behind our own server, so the user's is neither opened nor
 * closed.
 */
export function listenerOfServer(server: Loose): Listener {
  return (req, res) =>
    Promise.all(
      server
        .rawListeners('request')
        .map((listener: Listener) => (isExpress(listener) ? listenerOfExpress(listener) : listener))
        .map((listener: Listener) => Reflect.apply(listener, server, [req, res])),
    );
}
