import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isClassless, isError, isObject } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';
import { ownValue, pickFields } from '../properties.ts';
import { blamesInsides, differencesOfContents } from '../retelling.ts';
import { keysOfError, titleOfError } from './error.ts';
import { knownBodyOf } from './fetch-message.ts';

/** Where clients keep the request, with its sockets, its agent and its credentials. */
const REQUESTS = ['config', 'options', 'request', 'req'];

const MACHINERY = new Set<PropertyKey>([...REQUESTS, 'response', 'timings', 'isAxiosError']);

/**
 * The error or the response of an HTTP client, shown as the request that was made and the answer to
 * it.
 */
export const httpClientKind: ValueKind = {
  is: (value) => (isError(value) || isResponse(value)) && requestLineOf(value) !== undefined,
  show(value, printer) {
    const request = requestLineOf(value);
    if (!isError(value)) {
      const summary = { ...answerOf(value), request, headers: value.headers };
      const name = isClassless(value) ? '' : nameOfClass(value);
      return printer.withSecrets(false, () => printer.record(name, summary));
    }
    const own = keysOfError(value).filter((key) => !MACHINERY.has(key) && !isBlank(value[key]));
    const summary = {
      request,
      ...(isObject(value.response) ? answerOf(value.response) : {}),
      ...Object.fromEntries(own.map((key) => [key, value[key]])),
    };
    return printer.withSecrets(false, () => printer.record(titleOfError(value, printer), summary));
  },
  retell(pair) {
    const { place, side } = pair;
    const value = place[side];
    if (!isObject(value) || isError(value) || !blamesInsides(pair)) return undefined;
    // If the other side equals the body, the `wrapped` cause gives a better message.
    const other = side === 'received' ? place.expected : place.received;
    const { data, body } = answerOf(value);
    if (differencesOfContents(pair, other, data ?? body).length === 0) return undefined;
    const remark = `${side} a whole HTTP response: compare its status or its body, or use toMatchObject`;
    return [{ kind: 'value', place, remark }];
  },
  // The body of a response is often what a test meant to compare.
  hidesFields: () => false,
};

function isBlank(value: unknown): boolean {
  return (
    value === undefined ||
    (isObject(value) && isClassless(value) && Object.keys(value).length === 0)
  );
}

/**
 * True for a client's response, which holds a live request. A user's object with the same keys
 * holds only data.
 */
function isResponse(value: Fields): boolean {
  const request = ownValue(value, 'request');
  const status = ownValue(value, 'status') ?? ownValue(value, 'statusCode');
  return (
    typeof status === 'number' && isObject(request) && !isClassless(request) && 'abort' in request
  );
}

/** Such as `POST https://shop.example/orders`. */
function requestLineOf(value: Fields): string | undefined {
  for (const owner of [value, ownValue(value, 'response')].filter(isObject)) {
    for (const key of REQUESTS) {
      const request = key in owner ? attempt(() => owner[key]) : undefined;
      if (!isObject(request) || !('headers' in request || 'header' in request)) continue;
      const { method, url, baseURL } = request;
      if (typeof method !== 'string' || !url) continue;
      const isRelative = typeof baseURL === 'string' && !String(url).includes('://');
      const base = isRelative ? `${baseURL.replace(/\/$/, '')}/` : '';
      return `${method.toUpperCase()} ${base}${isRelative ? String(url).replace(/^\//, '') : url}`;
    }
  }
  return undefined;
}

function answerOf(response: Fields): Fields {
  const status = response.status ?? response.statusCode;
  if ('bodyUsed' in response)
    return pickFields({ status, body: knownBodyOf(response) }, ['status', 'body']);
  if ('data' in response) return { status, data: response.data };
  // A client leaves `body` empty when it did not parse the text.
  const { body, text } = response;
  return isBlank(body) && typeof text === 'string' ? { status, text } : { status, body };
}
