import { isObject, tagOf } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { encodeFields } from './fields.ts';
import { multipartOf } from './multipart.ts';
import { isBlob, type Payload, sourceOf } from './sources.ts';

const KINDS: Record<string, (value: unknown) => Payload> = {
  body: anyOf,
  data: jsonOf,
  form: formOf,
  formData: multipartOf,
};

export const PAYLOAD_KEYS: string[] = Object.keys(KINDS);

export function payloadOf(request: Loose): Payload | undefined {
  const [kind, other] = PAYLOAD_KEYS.filter((key) => request[key] !== undefined);
  if (other !== undefined)
    throw new TypeError(`A request has one body, and this has both ${kind} and ${other}.`);
  return kind === undefined ? undefined : KINDS[kind](request[kind]);
}

function anyOf(body: Loose): Payload {
  if (typeof body === 'string')
    return { type: 'text/plain; charset=utf-8', source: Buffer.from(body) };
  if (tagOf(body) === '[object URLSearchParams]') return formOf(body);
  const source = sourceOf(body);
  if (source === undefined)
    return tagOf(body) === '[object FormData]' ? multipartOf(body) : jsonOf(body);
  const isFormStream = isObject(body) && typeof body.getBoundary === 'function';
  const type = isFormStream
    ? `multipart/form-data; boundary=${Object(body).getBoundary()}`
    : isBlob(body) && body.type;
  return { type: type || 'application/octet-stream', source };
}

function jsonOf(data: unknown): Payload {
  const text: string | undefined = JSON.stringify(data);
  if (text === undefined)
    throw new TypeError(
      `The body of a request cannot be ${describeType(data)}, which has no JSON.`,
    );
  return { type: 'application/json', source: Buffer.from(text) };
}

function formOf(fields: unknown): Payload {
  return {
    type: 'application/x-www-form-urlencoded',
    source: Buffer.from(encodeFields(fields, 'The form')),
  };
}
