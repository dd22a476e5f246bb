import { checkKeys } from '../checks.ts';
import { entriesOf, type HeaderLines, headerValue, linesOf, valuesOf } from '../headers.ts';
import { PAYLOAD_KEYS, payloadOf } from './payload.ts';
import type { Source } from './sources.ts';
import { targetOf } from './target.ts';

export interface RequestOptions {
  /** `/path` or `POST /path`. If it is a whole URL, its host is only used for the `Host` header. */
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
  /** False for a request with `Cookie: undefined`, which asks for no stored cookies. */
  readonly takesCookies: boolean;
}

/**
 * With no body, any other method needs `Content-Length: 0`, or Node would announce a chunked body.
 */
const WITHOUT_CONTENT = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE', 'CONNECT'];

/**
 * Builds the request to send. `standing` holds the client's headers, which the request's own
 * replace.
 */
export function outgoingOf(spec: RequestSpec, standing: HeaderLines): Outgoing {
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

  const method = target.method ?? (payload ? 'POST' : 'GET');
  const named = entriesOf(given, 'The option headers').map(([name]) => name.toLowerCase());
  const lacks = (name: string): boolean => valuesOf(headers, name).length === 0;
  const fill = (name: string, value: string): void => {
    if (lacks(name)) headers.push([name, headerValue(value, `The header ${name}`)]);
  };

  for (const [name, value] of target.headers) fill(name, value);
  // The client's Content-Type is not used without a body, nor for a multipart one, which needs its
  // boundary.
  const takesType = payload !== undefined && !payload.type.startsWith('multipart/');
  headers.push(
    ...standing
      .filter(([name]) => lacks(name) && !named.includes(name.toLowerCase()))
      .filter(([name]) => takesType || name.toLowerCase() !== 'content-type'),
  );
  if (payload !== undefined) fill('Content-Type', payload.type);
  const source = payload?.source;
  if (lacks('content-length') && lacks('transfer-encoding')) {
    if (Buffer.isBuffer(source)) fill('Content-Length', String(source.length));
    else if (source !== undefined) fill('Transfer-Encoding', 'chunked');
    else if (!WITHOUT_CONTENT.includes(method)) fill('Content-Length', '0');
  }
  const takesCookies = !(named.includes('cookie') && lacks('cookie'));
  return { method, path: target.path, headers, source, takesCookies };
}
