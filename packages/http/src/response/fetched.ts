import { Readable } from 'node:stream';
import { isObject } from '@tellwhy/equality/values';
import { absentContent, contentOf, decompress } from '../content.ts';
import { DEFAULT_TIMEOUT } from '../options.ts';
import type { Transcript } from '../transcript.ts';
import { readAll, within } from '../transport.ts';

export function isResponse(value: unknown): value is Response {
  return (
    isObject(value) &&
    typeof value.status === 'number' &&
    typeof value.clone === 'function' &&
    isObject(value.headers)
  );
}

/** Reads a copy of the response, so that the test can still read it too. */
export async function transcriptOf(response: Response, needsBody: boolean): Promise<Transcript> {
  const headers = [...response.headers];
  const head = { statusCode: response.status, statusMessage: response.statusText, headers };
  if (response.bodyUsed) {
    if (needsBody) throw new Error('its body has been read already');
    return { response: { ...head, content: absentContent('the body has been read already') } };
  }
  const reader = response.clone().body?.getReader();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let next = await reader?.read(); next?.done === false; next = await reader?.read())
      yield next.value;
  }
  try {
    const raw = await within(
      DEFAULT_TIMEOUT,
      () => 'its body did not end',
      () => readAll(Readable.from(chunks())),
    );
    // `fetch` has already decompressed a body that came over a network, but has kept the header.
    const bytes = response.type === 'default' ? await decompress(raw, headers) : raw;
    const content = contentOf(typeof bytes === 'string' ? raw : bytes, headers);
    return { response: { ...head, content } };
  } finally {
    // This is not awaited, as it only settles once the original stream is cancelled too.
    reader?.cancel().catch(() => {});
  }
}
