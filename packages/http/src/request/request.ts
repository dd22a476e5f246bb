import { checkKeys } from '../checks.ts';
import { type HeaderLines, headerValue, linesOf, valuesOf } from '../headers.ts';
import { PAYLOAD_KEYS, payloadOf } from './payload.ts';
import type { Source } from './sources.ts';
import { targetOf } from './target.ts';

export interface RequestOptions {
  /** `/path` or `POST /path`. Of a whole URL, the host only becomes the `Host` header. */
  url?: string;
  /** The default is GET, or POST for a request with a body. */
  method?: string;
  query?: object | string;
  headers?: object;
  /** A text, bytes, a stream, a `FormData`, or an object for JSON. */
  body?: unknown;
  /** Sent as JSON. */
  data?: unknown;
  form?: object | string;
  /** Fields, and files as `{ value, contentType, filename }`. */
  formData?: object;
}

export type RequestSpec = string | RequestOptions;

/** A request that is ready to be sent. */
export interface Outgoing {
  readonly method: string;
  readonly path: string;
  readonly headers: HeaderLines;
  readonly source: Source | undefined;
}

export function outgoingOf(spec: RequestSpec): Outgoing {
  const request = typeof spec === 'string' ? { url: spec } : spec;
  checkKeys(request, 'A request that is no text', [
    'url',
    'method',
    'query',
    'headers',
    ...PAYLOAD_KEYS,
  ]);
  const { url = '/', headers: given = {} } = request;
  const target = targetOf(url, request.method, request.query);
  const headers = linesOf(given);
  const payload = payloadOf(request);

  const defaults = [...target.headers];
  if (payload !== undefined) defaults.push(['Content-Type', payload.type]);
  const isFramed = ['content-length', 'transfer-encoding'].some(
    (name) => valuesOf(headers, name).length > 0,
  );
  if (payload !== undefined && !isFramed)
    defaults.push(
      Buffer.isBuffer(payload.source)
        ? ['Content-Length', String(payload.source.length)]
        : ['Transfer-Encoding', 'chunked'],
    );
  for (const [name, value] of defaults)
    if (valuesOf(headers, name).length === 0)
      headers.push([name, headerValue(value, `The header ${name}`)]);
  return {
    method: target.method ?? (payload ? 'POST' : 'GET'),
    path: target.path,
    headers,
    source: payload?.source,
  };
}
