import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Loose } from '@tellwhy/mock';
import type { Listener } from './listener.ts';

/** One request as the application has seen it. */
export interface Serving {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  passedOn: boolean;
  errorPassedToNext: unknown;
}

/** Hands a request to the application, and answers for it if it calls `next`. */
export function serve(
  listener: Listener,
  req: IncomingMessage,
  res: ServerResponse,
  onCrash: (thrown: unknown) => void,
): Serving {
  const serving: Serving = { req, res, passedOn: false, errorPassedToNext: undefined };
  const next = (given?: unknown): void => {
    // Express has these two words for leaving a route.
    const error = given === 'route' || given === 'router' ? undefined : given;
    if (error) serving.errorPassedToNext = error;
    else serving.passedOn = true;
    if (!res.headersSent) answer(res, error ? statusOf(error) : 404);
    // As Express does: half a response must not pass for a whole one.
    else if (error && !res.writableEnded) res.destroy();
  };
  new Promise((resolve) => resolve(listener(req, res, next))).catch(onCrash);
  return serving;
}

function statusOf({ status, statusCode }: Loose): number {
  return (
    [status, statusCode].find((code) => Number.isInteger(code) && code >= 400 && code < 600) ?? 500
  );
}

function answer(res: ServerResponse, statusCode: number): void {
  for (const name of res.getHeaderNames())
    if (/^content-(?:length|encoding|range)$/.test(name)) res.removeHeader(name);
  const statusMessage = STATUS_CODES[statusCode] ?? '';
  Object.assign(res, { statusCode, statusMessage })
    .setHeader('Content-Type', 'text/plain; charset=utf-8')
    .end(statusMessage);
}
