import { unescape as unescapeQuery } from 'node:querystring';
import { describeType, tidyName } from '@tellwhy/print';
import { type HeaderLines, TOKEN } from '../headers.ts';
import { encodeFields, percentEncoded } from './fields.ts';

export interface Target {
  readonly method: string | undefined;
  readonly path: string;
  /** The `Host` and `Authorization` headers that a whole URL implies. */
  readonly headers: HeaderLines;
}

/** Reads `/path`, `POST /path` or a whole URL. The path stays as it was written, wherever HTTP allows. */
export function targetOf(url: unknown, method: unknown, query: unknown): Target {
  if (typeof url !== 'string')
    throw new TypeError(`The url of a request must be a text. It is ${describeType(url)}.`);
  if (/\p{Cc}/u.test(url))
    throw new TypeError(
      'The url of a request has a line break or another control character. Percent-encode it.',
    );
  const [, word, rest = url] = /^([a-z-]+) +(.*)$/is.exec(url) ?? /^([A-Z]+)$/.exec(url) ?? [];
  const [, user, host, written = rest === word ? '' : rest] =
    /^https?:\/\/(?:([^/?#]*)@)?([^/?#]*)(.*)$/is.exec(rest) ?? [];

  let path = written === '*' || written.startsWith('/') ? written : `/${written}`;
  const fields = query === undefined ? '' : encodeFields(query, 'The query').replace(/^\?/, '');
  if (fields !== '')
    path = path.replace(
      /#|$/,
      (hash, at) => `${path.slice(0, at).includes('?') ? '&' : '?'}${fields}${hash}`,
    );
  const headers: HeaderLines = host ? [['Host', host]] : [];
  if (user !== undefined)
    headers.push(['Authorization', `Basic ${Buffer.from(unescapeQuery(user)).toString('base64')}`]);
  return {
    method: methodOf(word, method),
    path: path.replace(/[^!-~]+/g, percentEncoded),
    headers,
  };
}

function methodOf(inUrl: string | undefined, given: unknown): string | undefined {
  if (given === undefined) return inUrl?.toUpperCase();
  if (typeof given !== 'string' || !TOKEN.test(given))
    throw new TypeError(
      `${typeof given === 'string' ? `"${tidyName(given)}"` : describeType(given)} cannot be the method of a request.`,
    );
  if (inUrl !== undefined && inUrl.toUpperCase() !== given.toUpperCase())
    throw new TypeError(`The request has two methods: ${inUrl} in its url, and ${given}.`);
  return given.toUpperCase();
}
