import { globalState } from '@tellwhy/equality/runtime';
import type { Content } from './content.ts';
import type { HeaderLines } from './headers.ts';
import type { Conduct } from './serve/serving.ts';

/** A request or a response, with all that a check or a message needs. */
export interface Message {
  readonly headers: HeaderLines;
  readonly content: Content;
}

export interface Transcript extends Partial<Readonly<Conduct>> {
  readonly request?: Message & { readonly line: string };
  readonly response: Message & { readonly statusCode: number; readonly statusMessage: string };
  /** The exchanges that were redirected on the way to this one. */
  readonly redirects?: readonly Transcript[];
}

/** The transcript of each exchange, keyed by its result and by its `httpResponse`. */
export const transcripts: WeakMap<object, Transcript> = globalState(
  'transcripts',
  () => new WeakMap(),
);
