import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Loose } from '@tellwhy/mock';
import { type Content, contentOf, decompress } from './content.ts';
import { fieldsOf, type HeaderFields, linesOfRaw } from './headers.ts';
import type { Outgoing } from './request/request.ts';
import type { Listener } from './serve/serving.ts';
import { type Transcript, transcripts } from './transcript.ts';
import { deliver } from './transport.ts';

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
  /** Parsed JSON, a string or a Buffer, depending on the Content-Type. */
  readonly body: Loose;
}

export interface Exchange {
  readonly httpRequest: HttpRequest;
  readonly httpResponse: HttpResponse;
  /** The request object that the application was given, with all that it has added. */
  readonly req: IncomingMessage & Record<string, Loose>;
  readonly res: ServerResponse & Record<string, Loose>;
  /** The exchanges whose redirects were followed to get here, in order. */
  readonly redirects: readonly Exchange[];
}

export interface RoundTrip {
  readonly result: Exchange;
  readonly transcript: Transcript;
  /** The address of the server that handled the request. */
  readonly address: string;
}

/**
 * Sends one request, and reads its response. `earlier` holds the round trips that redirected to it.
 */
export async function roundTrip(
  listener: Listener,
  outgoing: Outgoing,
  timeout: number,
  earlier: readonly RoundTrip[],
): Promise<RoundTrip> {
  const { method, path, headers } = outgoing;
  const { serving, response, sent, received, address } = await deliver(listener, outgoing, timeout);
  const { statusCode = 0, statusMessage = '' } = response;
  const lines = linesOfRaw(response.rawHeaders);
  const bytes = await decompress(received, lines);
  // A 206 holds a range of the compressed bytes, which need not decompress (RFC 9110, 14.1.2).
  if (typeof bytes === 'string' && statusCode !== 206)
    throw new Error(`the body of the response cannot be read, as ${bytes}`);
  const answer = typeof bytes === 'string' ? contentOf(received, []) : contentOf(bytes, lines);
  // The request's body is parsed only on demand, as few tests look at it.
  let question: Content | undefined;
  const asked = (): Content => {
    question ??= contentOf(sent, headers);
    return question;
  };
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
    ...serving?.conduct,
    request: {
      line: `${method} ${path}`,
      headers,
      get content(): Content {
        return asked();
      },
    },
    response: { statusCode, statusMessage, headers: lines, content: answer },
    redirects: earlier.map((each) => each.transcript),
  };
  const redirects: readonly Exchange[] = earlier.map((each) => each.result);
  // `req` and `res` are absent only when the request never reached the application.
  const { req, res } = serving ?? {};
  const result = { httpRequest, httpResponse, req, res, redirects } as Exchange;
  transcripts.set(result, transcript).set(httpResponse, transcript);
  return { result, transcript, address };
}
