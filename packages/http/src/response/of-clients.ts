import { isObject, isThenable } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { type Content, contentOf } from '../content.ts';
import { type HeaderLines, linesOfRaw } from '../headers.ts';
import { bufferOf, sourceOf } from '../request/sources.ts';
import type { Transcript } from '../transcript.ts';

/** The response of supertest, superagent or axios. They have read and decompressed its body. */
export function transcriptOfClient(response: Loose): Transcript | undefined {
  if (!isObject(response) || isThenable(response)) return undefined;
  if (typeof response.status !== 'number' || !isObject(response.headers)) return undefined;
  if ('data' in response && isObject(response.config)) return ofAxios(response);
  return 'statusType' in response ? ofSuperagent(response) : undefined;
}

function ofSuperagent({ status, headers, res, req, text, body }: Loose): Transcript {
  const lines = res?.rawHeaders ? linesOfRaw(res.rawHeaders) : linesOfFields(headers);
  // Where it has parsed nothing, `body` is an empty object.
  const content = contentOfValue(bufferOf(body)?.length && !text ? body : (text ?? ''), lines);
  const isCustom =
    text === undefined && !Buffer.isBuffer(body) && Object.keys(body ?? {}).length > 0;
  return {
    request: req?.getHeaders && requestOf(req.method, req.path, sentHeadersOf(req)),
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
      ? requestOf(request.method, request.path, sentHeadersOf(request))
      : requestOf(config.method, config.url, linesOfFields(config.headers ?? {})),
    response: {
      statusCode: status,
      statusMessage: statusText ?? '',
      headers: lines,
      content: contentOfValue(data === undefined ? '' : data, lines),
    },
  };
}

/** Neither client keeps the bytes that it has sent, so the body is left out. */
function requestOf(method = 'GET', path = '/', headers: HeaderLines = []): Transcript['request'] {
  const content = contentOf(Buffer.alloc(0), []);
  return { line: `${method.toUpperCase()} ${path}`, headers, content };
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

/** Of a body that is bytes, a text that has been decoded, or JSON that has been parsed. */
function contentOfValue(value: unknown, headers: HeaderLines): Content {
  if (typeof value === 'string') return contentOf(Buffer.from(value), headers, value);
  const bytes = bufferOf(value);
  if (bytes !== undefined) return contentOf(bytes, headers);
  const text = JSON.stringify(value);
  return { bytes: Buffer.from(text), text, body: value, whyNotJson: undefined };
}
