import { PassThrough } from 'node:stream';
import * as timers from 'node:timers';
import { bytesOf, isArrayBuffer, isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';

// Taken now, before a test can make it fake.
const { setImmediate } = timers;

/** Bytes that are there already, or that are still to come. */
export type Source = Buffer | AsyncIterable<unknown>;

/** A view of any realm, or a text. */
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
    // Without a turn of the event loop, an endless stream would stop the clock.
    await new Promise((resolve) => setImmediate(resolve));
  }
}

export function isBlob(value: Loose): boolean {
  return isObject(value) && typeof value.stream === 'function' && typeof value.size === 'number';
}

/** The content of a text, bytes, a Blob or a stream. Anything else has none. */
export function sourceOf(value: Loose): Source | undefined {
  if (!isObject(value) || bufferOf(value) !== undefined) return bufferOf(value);
  const stream: Loose = value;
  if (isBlob(stream)) return stream.stream();
  if (Symbol.asyncIterator in stream) return stream;
  if (typeof stream.pipe !== 'function') return undefined;
  // A stream of the old kind, as the form-data package makes.
  const through = new PassThrough();
  stream.on('error', (error: Error) => through.destroy(error));
  return stream.pipe(through);
}

/** The body of a request, and the type that it has unless a header says another. */
export interface Payload {
  readonly type: string;
  readonly source: Source;
}
