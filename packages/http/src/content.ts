import { isUtf8 } from 'node:buffer';
import { promisify, TextDecoder } from 'node:util';
import * as zlib from 'node:zlib';
import { attempt } from '@tellwhy/equality/runtime';
import { tidyName } from '@tellwhy/print';
import { type HeaderLines, valuesOf } from './headers.ts';
import { mediaTypeOf } from './media-type.ts';

/** The most that is read of a body, before and after it is decompressed. */
export const MAX_BODY: number = 64 * 1024 * 1024;

export const TOO_LARGE = 'the body of the response is larger than the limit of 64 MiB';

const UTF8 = new TextDecoder();

/** A byte order mark outranks the charset, by the Encoding standard. */
const MARKS = { efbbbf: 'utf-8', feff: 'utf-16be', fffe: 'utf-16le' };

const CODINGS = ['gzip', 'x-gzip', 'deflate', 'br', 'zstd', 'identity'];

/** A body as bytes, as text, and as a parsed value. */
export interface Content {
  readonly bytes: Buffer;
  readonly text: string;
  /** Parsed JSON, a string, or bytes, depending on the Content-Type. */
  readonly body: unknown;
  /** Why `body` is not parsed JSON, if it is not. */
  readonly whyNotJson: string | undefined;
  /** Why the body cannot be shown, if there was one and it is gone. */
  readonly whyAbsent?: string;
}

type Decompress = (
  bytes: Buffer,
  options: object,
  done: (error: Error | null, result: Buffer) => void,
) => void;

/**
 * Lists the functions to try for a coding. Servers send `deflate` both with and without its header.
 */
function decompressorsOf(coding: string): Decompress[] {
  if (coding === 'gzip' || coding === 'x-gzip') return [zlib.gunzip];
  if (coding === 'deflate') return [zlib.inflate, zlib.inflateRaw];
  if (coding === 'br') return [zlib.brotliDecompress];
  return coding === 'zstd' && 'zstdDecompress' in zlib ? [Object(zlib).zstdDecompress] : [];
}

/**
 * Decompresses a body. If it is not in the coding that its header names, returns a string that says
 * why.
 */
export async function decompress(raw: Buffer, headers: HeaderLines): Promise<Buffer | string> {
  const codings =
    valuesOf(headers, 'content-encoding')
      .join()
      .toLowerCase()
      .match(/[^,\s]+/g) ?? [];
  // `fetch` too leaves a body as it came if it does not know a coding.
  if (raw.length === 0 || !codings.every((each) => CODINGS.includes(each))) return raw;
  let bytes = raw;
  for (const coding of codings.filter((each) => each !== 'identity').reverse()) {
    let result: Buffer | string =
      `its Content-Encoding, ${tidyName(coding)}, is not one that this Node can decode`;
    for (const method of decompressorsOf(coding)) {
      if (typeof result !== 'string') break;
      result = await promisify(method)(bytes, { maxOutputLength: MAX_BODY }).catch((error) => {
        if (error.code === 'ERR_BUFFER_TOO_LARGE')
          throw new RangeError(`${TOO_LARGE} once it is decompressed`);
        return `it is not the ${coding} that its Content-Encoding says: ${error.message}`;
      });
    }
    if (typeof result === 'string') return result;
    bytes = result;
  }
  return bytes;
}

/** An unknown charset is read as UTF-8. */
function decode(bytes: Buffer, charset = 'utf-8'): string {
  const decoder = /^utf-?8$/i.test(charset) ? undefined : attempt(() => new TextDecoder(charset));
  if (decoder === undefined) return UTF8.decode(bytes);
  // Without `stream`, some versions of Node read windows-1252 as Latin-1, and lose the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function charsetOf(bytes: Buffer, label: string | undefined, isJson: boolean): string | undefined {
  const start = bytes.toString('hex', 0, 3);
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark));
  if (marked !== undefined) return marked[1];
  // JSON is UTF-8 whatever its label says (RFC 8259), unless it plainly is not.
  return isJson && label !== undefined && isUtf8(bytes) && !bytes.includes(0) ? undefined : label;
}

export function absentContent(whyAbsent: string): Content {
  return { ...contentOf(Buffer.alloc(0), []), whyAbsent };
}

/**
 * Decodes and parses a body. Pass its text as `decoded` if another client has decoded it already.
 */
export function contentOf(bytes: Buffer, headers: HeaderLines, decoded?: string): Content {
  const { type, charset } = mediaTypeOf(headers);
  const isJson = /[/+]json$/.test(type);
  const text = decoded ?? decode(bytes, charsetOf(bytes, charset, isJson));
  if (isJson) {
    try {
      return { bytes, text, body: JSON.parse(text), whyNotJson: undefined };
    } catch (error) {
      const why =
        text === '' ? 'it is empty' : `it does not parse: ${tidyName(Object(error).message, 200)}`;
      return { bytes, text, body: text, whyNotJson: why };
    }
  }
  const isText =
    type === ''
      ? isUtf8(bytes)
      : charset !== undefined || /^text\/|[/+]xml$|script$|urlencoded$|ndjson$|yaml$/.test(type);
  const whyNotJson =
    type === ''
      ? `it has no ${valuesOf(headers, 'content-type').length > 0 ? 'valid ' : ''}Content-Type`
      : `its Content-Type is ${tidyName(type)}`;
  return { bytes, text, body: isText ? text : bytes, whyNotJson };
}
