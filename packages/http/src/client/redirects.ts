import { attempt } from '@tellwhy/equality/runtime';
import { MAX_BODY } from '../content.ts';
import { valuesOf, without } from '../headers.ts';
import type { Outgoing } from '../request/request.ts';
import { chunksOf } from '../request/sources.ts';
import type { RoundTrip } from '../round-trip.ts';
import { spell, within } from '../transport.ts';

/** This is as many redirects as `fetch` follows. */
export const MAX_REDIRECTS = 20;

const STATUSES = [301, 302, 303, 307, 308];

const OF_THE_BODY = /^(?:content-(?:encoding|language|length|location|type)|transfer-encoding)$/i;

/**
 * Returns the request that follows a redirect, by the rules of `fetch`. Returns undefined if the
 * response is not a redirect within the application.
 */
export function redirectOf(
  outgoing: Outgoing,
  { transcript, address }: RoundTrip,
  addresses: ReadonlySet<string>,
): Outgoing | undefined {
  const { response, errorPassedToNext, nextCalls = 0 } = transcript;
  const { statusCode } = response;
  const [location] = valuesOf(response.headers, 'location');
  if (!STATUSES.includes(statusCode) || location === undefined) return undefined;
  // The redirect is not followed, as the next response would hide what went wrong in this one.
  if (errorPassedToNext !== undefined || nextCalls > 1) return undefined;

  const { method, headers } = outgoing;
  const [host = address] = valuesOf(headers, 'host');
  const base = `http://${host}${outgoing.path}`;
  // Node reads a header as Latin-1, and `fetch` reads this one as UTF-8.
  const url = attempt(() => new URL(Buffer.from(location, 'latin1').toString(), base));
  if (url === undefined || !/^https?:$/.test(url.protocol)) return undefined;
  const isOwn = url.host === attempt(() => new URL(`${url.protocol}//${host}`).host);
  if (!isOwn && !addresses.has(url.host)) return undefined;

  const path = url.pathname + url.search;
  const becomesGet =
    statusCode === 303
      ? method !== 'GET' && method !== 'HEAD'
      : statusCode < 303 && method === 'POST';
  if (!becomesGet) return { ...outgoing, path };
  const kept = without(headers, OF_THE_BODY);
  return { ...outgoing, path, method: 'GET', headers: kept, source: undefined };
}

/** Reads a streamed body into memory, because a redirect may need to send it again. */
export async function repeatable(outgoing: Outgoing, timeout: number): Promise<Outgoing> {
  const { source } = outgoing;
  if (source === undefined || Buffer.isBuffer(source)) return outgoing;
  const chunks: Buffer[] = [];
  let size = 0;
  let isOver = false;
  const read = async (): Promise<void> => {
    for await (const bytes of chunksOf(source)) {
      size += bytes.length;
      if (isOver || size > MAX_BODY) return;
      chunks.push(bytes);
    }
  };
  try {
    await within(
      timeout,
      () => 'the body of the request did not end',
      () =>
        read().catch((cause) => {
          throw new Error(`reading the body of the request threw ${spell(cause)}`, { cause });
        }),
    );
  } finally {
    isOver = true;
    Object(source).destroy?.();
  }
  if (size > MAX_BODY)
    throw new RangeError('a stream of more than 64 MiB cannot be kept for a redirect');
  return { ...outgoing, source: Buffer.concat(chunks) };
}
