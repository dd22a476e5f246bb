import { MIMEType } from 'node:util';
import { attempt } from '@tellwhy/equality/runtime';
import { type HeaderLines, valuesOf } from './headers.ts';

export interface MediaType {
  /** Such as `text/html`. It is empty if no valid one is given. */
  readonly type: string;
  readonly charset: string | undefined;
}

/**
 * Reads the Content-Type as the Fetch standard does: the last of several wins, and may inherit a
 * charset.
 */
export function mediaTypeOf(headers: HeaderLines): MediaType {
  const values = valuesOf(headers, 'content-type').join();
  let found: MediaType = { type: '', charset: undefined };
  for (const value of values.match(/(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/g) ?? []) {
    const parsed = attempt(() => new MIMEType(value));
    if (parsed === undefined || parsed.essence === '*/*') continue;
    const inherited = parsed.essence === found.type ? found.charset : undefined;
    found = { type: parsed.essence, charset: parsed.params.get('charset') ?? inherited };
  }
  return found;
}
