import { attempt } from '@tellwhy/equality/runtime';
import { isObject, isThenable } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { absentContent, type Content, contentOf } from '../content.ts';
import { type HeaderLines, linesOfRaw } from '../headers.ts';
import { mediaTypeOf } from '../media-type.ts';
import { encodeFields } from '../request/fields.ts';
import { bufferOf, sourceOf } from '../request/sources.ts';
import type { Transcript } from '../transcript.ts';

/**
 * Reads a response of supertest, superagent or axios, which have already decompressed its body.
 * Returns undefined for any other value.
 */
export function transcriptOfClient(response: Loose): Transcript | undefined {
  if (!isObject(response) || isThenable(response)) return undefined;
  if (typeof response.status !== 'number' || !isObject(response.headers)) return undefined;
  if ('data' in response && isObject(response.config)) return ofAxios(response);
  return 'statusType' in response ? ofSuperagent(response) : undefined;
}

function ofSuperagent({ status, headers, res, req, request, text, body }: Loose): Transcript {
  const lines = res?.rawHeaders ? linesOfRaw(res.rawHeaders) : linesOfFields(headers);
  // When superagent has parsed nothing, `body` is an empty object.
  const content = contentOfValue(bufferOf(body)?.length && !text ? body : (text ?? ''), lines);
  const isCustom =
    text === undefined && !Buffer.isBuffer(body) && Object.keys(body ?? {}).length > 0;
  return {
    request:
      req?.getHeaders &&
      requestOf(req.method, req.path, sentHeadersOf(req), request?._data ?? request?._formData),
    response: {
      statusCode: status,
      statusMessage: res?.statusMessage ?? '',
      headers: lines,
      content: isCustom ? contentOfValue(body, lines) : content,
    },
  };
}

function ofAxios({ status, statusText, headers, data, config, request }: Loose): Transcript {
  if (bufferOf(data) === undefined && sourceOf(data) !== undefined)
    throw new TypeError(
      'The data of this axios response has not been read. Ask axios for the responseType "json", "text" or "arraybuffer".',
    );
  const raw = request?.res?.rawHeaders;
  const lines = raw ? linesOfRaw(raw) : linesOfFields(headers);
  return {
    request: request?.getHeaders
      ? requestOf(request.method, request.path, sentHeadersOf(request), config.data)
      : requestOf(config.method, config.url, linesOfFields(config.headers ?? {}), config.data),
    response: {
      statusCode: status,
      statusMessage: statusText ?? '',
      headers: lines,
      content: contentOfValue(data === undefined ? '' : data, lines),
    },
  };
}

function requestOf(
  method: string | undefined,
  path: string | undefined,
  headers: HeaderLines,
  data: unknown,
): Transcript['request'] {
  return {
    line: `${(method ?? 'GET').toUpperCase()} ${path ?? '/'}`,
    headers,
    // This is a getter because only a failure needs it.
    get content(): Content {
      return (
        attempt(() => sentContentOf(data, headers)) ??
        absentContent('the client has not kept the body')
      );
    },
  };
}

/** Rebuilds the body that was sent from its data, because neither client keeps the bytes. */
function sentContentOf(data: unknown, headers: HeaderLines): Content | undefined {
  if (data === undefined || data === null) return contentOfValue('', headers);
  if (typeof data === 'string' || bufferOf(data)) return contentOfValue(data, headers);
  const { type } = mediaTypeOf(headers);
  if (type.endsWith('urlencoded')) return contentOfValue(encodeFields(data, 'The form'), headers);
  return /[/+]json$/.test(type) ? contentOfValue(data, headers) : undefined;
}

function sentHeadersOf(request: Loose): HeaderLines {
  const names: string[] = request.getRawHeaderNames?.() ?? Object.keys(request.getHeaders());
  return linesOfFields(Object.fromEntries(names.map((name) => [name, request.getHeader(name)])));
}

function linesOfFields(fields: object): HeaderLines {
  return Object.entries(fields).flatMap(([name, given]) =>
    [given ?? []].flat().map((value): [string, string] => [name, String(value)]),
  );
}

/** Makes the `Content` of a body that is bytes, decoded text, or parsed JSON. */
function contentOfValue(value: unknown, headers: HeaderLines): Content {
  if (typeof value === 'string') return contentOf(Buffer.from(value), headers, value);
  const bytes = bufferOf(value);
  if (bytes !== undefined) return contentOf(bytes, headers);
  const text = JSON.stringify(value);
  return { bytes: Buffer.from(text), text, body: value, whyNotJson: undefined };
}
