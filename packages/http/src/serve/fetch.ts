import { once } from 'node:events';
import { Readable } from 'node:stream';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { linesOfRaw } from '../headers.ts';
import type { Listener } from './serving.ts';

/** Serves an application that turns a `Request` into a `Response`. */
export function listenerOfFetch(app: { fetch(request: Request): Loose }): Listener {
  return async (req, res) => {
    const closed = new AbortController();
    res.once('close', () => res.writableFinished || closed.abort());
    const { method = 'GET', headers, rawHeaders, url } = req;
    const hasBody =
      ('content-length' in headers || 'transfer-encoding' in headers) &&
      method !== 'GET' &&
      method !== 'HEAD';
    const body: Loose = hasBody ? { body: Readable.toWeb(req), duplex: 'half' } : {};
    const init = { method, headers: linesOfRaw(rawHeaders), signal: closed.signal, ...body };
    const response = await app.fetch(new Request(`http://${headers.host}${url}`, init));
    if (typeof response?.status !== 'number' || response.headers === undefined)
      throw new TypeError(`fetch must give a Response. It gave ${describeType(response)}.`);

    res.statusCode = response.status;
    if (response.statusText) res.statusMessage = response.statusText;
    for (const [name, value] of response.headers) res.appendHeader(name, value);
    const reader = response.body?.getReader();
    closed.signal.addEventListener('abort', () => reader?.cancel().catch(() => {}));
    for (
      let next = await reader?.read();
      next?.done === false && !res.destroyed;
      next = await reader.read()
    ) {
      if (!res.write(next.value))
        await once(res, 'drain', { signal: closed.signal }).catch(() => {});
    }
    res.end();
  };
}
