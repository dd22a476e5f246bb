import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { isArray, isObject, isPrimitive } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { describeType, tidyName } from '@tellwhy/print';
import { checkKeys } from '../checks.ts';
import { entriesOf, headerValue } from '../headers.ts';
import { percentEncoded } from './fields.ts';
import type { Payload } from './sources.ts';
import { isBlob, type Source, sourceOf } from './sources.ts';

export function multipartOf(fields: unknown): Payload {
  const boundary = `tellwhy-${randomUUID()}`;
  const sources = entriesOf(fields, 'The option formData').flatMap(([name, given]) =>
    (isArray(given) ? given : [given])
      .filter((value) => value !== undefined)
      .flatMap((value) => partOf(name, value, boundary)),
  );
  sources.push(Buffer.from(`--${boundary}--\r\n`));
  const source = sources.every(Buffer.isBuffer) ? Buffer.concat(sources) : inTurn(sources);
  return { type: `multipart/form-data; boundary=${boundary}`, source };
}

function partOf(name: string, given: Loose, boundary: string): Source[] {
  const what = `The field "${tidyName(name)}"`;
  const isDescribed = isObject(given) && 'value' in given;
  if (isDescribed) checkKeys(given, what, ['value', 'contentType', 'filename']);
  const file: Loose = isDescribed ? given : { value: given };
  const { value } = file;
  const source = sourceOf(isPrimitive(value) ? String(value ?? '') : value);
  if (source === undefined)
    throw new TypeError(
      `${what} must be a text, bytes, a stream or { value, contentType, filename }. It is ${describeType(value)}.`,
    );

  const ownName =
    typeof value?.path === 'string' ? basename(value.path) : isBlob(value) ? value.name : undefined;
  const filename = file.filename ?? (isPrimitive(value) ? undefined : (ownName ?? name));
  const type =
    file.contentType ??
    (filename === undefined
      ? undefined
      : (isBlob(value) && value.type) || 'application/octet-stream');
  const head = [
    `--${boundary}`,
    `Content-Disposition: form-data; name=${quoted(name)}${filename === undefined ? '' : `; filename=${quoted(String(filename))}`}`,
    ...(type === undefined
      ? []
      : [`Content-Type: ${headerValue(type, `The contentType of "${tidyName(name)}"`)}`]),
  ];
  return [Buffer.from(`${head.join('\r\n')}\r\n\r\n`), source, Buffer.from('\r\n')];
}

/**
 * Quotes a name as browsers do. A final backslash is encoded too, as some parsers would read on
 * past the quote.
 */
function quoted(name: string): string {
  return `"${name.replace(/["\p{Cc}]|\\$/gu, percentEncoded)}"`;
}

async function* inTurn(sources: readonly Source[]): AsyncGenerator<unknown> {
  for (const source of sources) {
    if (Buffer.isBuffer(source)) yield source;
    else yield* source;
  }
}
