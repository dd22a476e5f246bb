import type { IncomingMessage, ServerResponse } from 'node:http';
import { globalState } from '@tellwhy/equality';
import { type AssertionError, errorAt, hide, setMessage } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import { describeType, glance, render, textOf, tidyName, token } from '@tellwhy/print';
import { checkKeys } from './checks.ts';
import { type Content, contentOf, decompress } from './content.ts';
import { fieldsOf, type HeaderFields, type HeaderLines, linesOfRaw } from './headers.ts';
import { outgoingOf, type RequestSpec } from './request/request.ts';
import { APPLICATION, listenerOf } from './serve/listener.ts';
import { deliver } from './transport.ts';

/** Below the five seconds that runners give a test, so that this error is the one that is seen. */
export const DEFAULT_TIMEOUT = 4000;

const MAX_TIMEOUT = 2 ** 31 - 1;

export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: HeaderFields;
  readonly body: Loose;
}

export interface HttpResponse {
  readonly statusCode: number;
  readonly statusMessage: string;
  readonly headers: HeaderFields;
  /** Parsed JSON, a text or a Buffer, as its type says. */
  readonly body: Loose;
}

export interface Exchange {
  readonly httpRequest: HttpRequest;
  readonly httpResponse: HttpResponse;
  /** What the application was given, with all that it has added. */
  readonly req: IncomingMessage & Record<string, Loose>;
  readonly res: ServerResponse & Record<string, Loose>;
}

/** A request or a response, with all that a check or a message needs. */
export interface Message {
  readonly headers: HeaderLines;
  readonly content: Content;
}

export interface Transcript {
  readonly request?: Message & { readonly line: string };
  readonly response: Message & { readonly statusCode: number; readonly statusMessage: string };
  readonly passedOn?: boolean;
  readonly errorPassedToNext?: unknown;
}

export const transcripts: WeakMap<object, Transcript> = globalState(
  'transcripts',
  () => new WeakMap(),
);

/**
 * Sends one request to an application, and gives the answer.
 *
 * @example
 * const { httpResponse } = await exchange(app, { url: 'POST /orders', data: { tea: 'Assam' } });
 */
export function exchange(
  app: unknown,
  request: RequestSpec = '/',
  options: { timeout?: number } = {},
): Promise<Exchange> {
  return exchangeFor(errorAt(exchange), app, request, options);
}

/** `site` becomes the error if there is no whole response. */
export async function exchangeFor(
  site: AssertionError,
  app: unknown,
  request: RequestSpec,
  options: { timeout?: number },
): Promise<Exchange> {
  checkKeys(options, 'The options of exchange()', ['timeout']);
  const { timeout = DEFAULT_TIMEOUT } = options;
  if (typeof timeout !== 'number' || !(timeout > 0))
    throw new TypeError(
      `The timeout must be a number of milliseconds above 0. It is ${textOf(glance(timeout))}.`,
    );
  const listener = listenerOf(app);
  if (listener === undefined) {
    const kind =
      typeof app === 'function'
        ? 'an error handler, with four parameters. Put it in an app, after a route that fails'
        : describeType(app);
    throw new TypeError(`The application must be ${APPLICATION}. It is ${kind}.`);
  }
  const outgoing = outgoingOf(request);
  const { method, path, headers } = outgoing;

  try {
    const { serving, response, sent, received } = await deliver(
      listener,
      outgoing,
      Math.min(timeout, MAX_TIMEOUT),
    );
    const lines = linesOfRaw(response.rawHeaders);
    const bytes = await decompress(received, lines);
    if (typeof bytes === 'string')
      throw new Error(`the body of the response cannot be read, as ${bytes}`);
    const answer = contentOf(bytes, lines);
    // Few tests look at what they have sent.
    let question: Content | undefined;
    const asked = (): Content => {
      question ??= contentOf(sent, headers);
      return question;
    };
    const { statusCode = 0, statusMessage = '' } = response;
    const httpRequest = {
      method,
      url: path,
      headers: fieldsOf(headers),
      get body(): unknown {
        return asked().body;
      },
    };
    const httpResponse = { statusCode, statusMessage, headers: fieldsOf(lines), body: answer.body };
    const transcript = {
      ...serving,
      request: {
        line: `${method} ${path}`,
        headers,
        get content(): Content {
          return asked();
        },
      },
      response: { statusCode, statusMessage, headers: lines, content: answer },
    };
    // They are absent only when the request never reached the application.
    const result = { httpRequest, httpResponse, req: serving?.req, res: serving?.res } as Exchange;
    transcripts.set(result, transcript).set(httpResponse, transcript);
    return result;
  } catch (error) {
    throw failureAt(site, `${method} ${tidyName(path, 200)}`, error);
  }
}

export function failureAt(
  site: AssertionError,
  what: string,
  { message, cause }: Loose,
): AssertionError {
  const tokens = [token(what, 'heading'), token(`: ${message}`)];
  setMessage(site, render(tokens), tokens);
  if (cause !== undefined) hide(site, { cause });
  return site;
}
