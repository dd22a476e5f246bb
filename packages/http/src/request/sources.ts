import { PassThrough } from 'node:stream';
import * as timers from 'node:timers';
import { bytesOf, isArrayBuffer, isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';

// This is read at load, before a test can fake it.
const { setImmediate } = timers;

/** The bytes of a body, either in memory or as a stream. */
export type Source = Buffer | AsyncIterable<unknown>;

/**
 * Turns a string, a buffer or a view of any realm into a Buffer. Returns undefined for anything
 * else.
 */
export function bufferOf(chunk: unknown): Buffer | undefined {
  if (typeof chunk === 'string') return Buffer.from(chunk);
  if (!ArrayBuffer.isView(chunk) && !isArrayBuffer(chunk)) return undefined;
  const { buffer, byteOffset, byteLength } = bytesOf(chunk);
  return Buffer.from(buffer, byteOffset, byteLength);
}

export async function* chunksOf(stream: AsyncIterable<unknown>): AsyncGenerator<Buffer> {
  for await (const chunk of stream) {
    const bytes = bufferOf(chunk);
    if (bytes === undefined)
      throw new TypeError(`A stream gave ${describeType(chunk)}, and not a text or bytes.`);
    yield bytes;
    // Without a turn of the event loop, an endless stream would keep the timeout from firing.
    await new Promise((resolve) => setImmediate(resolve));
  }
}

export function isBlob(value: Loose): boolean {
  return isObject(value) && typeof value.stream === 'function' && typeof value.size === 'number';
}

/** Returns the content of a string, bytes, a Blob or a stream, and undefined for anything else. */
export function sourceOf(value: Loose): Source | undefined {
  if (!isObject(value) || bufferOf(value) !== undefined) return bufferOf(value);
  const stream: Loose = value;
  if (isBlob(stream)) return stream.stream();
  if (Symbol.asyncIterator in stream) return stream;
  if (typeof stream.pipe !== 'function') return undefined;
  // This is a stream of the old kind, such as the form-data package makes.
  const through = new PassThrough();
  stream.on('error', (error: Error) => through.destroy(error));
  return stream.pipe(through);
}

/** The body of a request, and its Content-Type unless a header sets another. */
export interface Payload {
  readonly type: string;
  readonly source: Source;
}
