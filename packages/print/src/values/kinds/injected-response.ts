import { attempt } from '@tellwhy/equality/runtime';
import { isObject } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { ownValue } from '../properties.ts';

/** A longer body is not parsed just to be shown. */
const MAX_PARSED = 1_000_000;

/**
 * The result of Fastify's `inject`. It holds its body three times, and the whole raw request and
 * response.
 */
export const injectedResponseKind: ValueKind = {
  is: (value) =>
    typeof ownValue(value, 'payload') === 'string' &&
    typeof ownValue(value, 'json') === 'function' &&
    isObject(ownValue(ownValue(value, 'raw'), 'req')),
  show({ statusCode, payload, headers, raw }, printer) {
    const body = String(payload);
    const json: unknown = body.length > MAX_PARSED ? undefined : attempt(() => JSON.parse(body));
    const { method, url } = Object(ownValue(raw, 'req'));
    const request = `${method} ${url}`;
    const summary = { statusCode, ...(isObject(json) ? { json } : { body }), request, headers };
    return printer.withSecrets(false, () => printer.record('Response', summary));
  },
};
