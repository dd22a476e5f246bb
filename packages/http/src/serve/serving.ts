import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { globalState } from '@tellwhy/equality/runtime';
import { isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';

/** Handles one request. It calls `next` to pass that on, and throws or rejects when it crashes. */
export type Listener = (
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => unknown;

/** What an application has done that its response does not show. */
export interface Conduct {
  nextCalls: number;
  passedOn: boolean;
  /** The first error that the application left to its framework, by `next` or by throwing. */
  errorPassedToNext: unknown;
  /**
   * Whether that error came after the head of the response was sent, so that the status does not
   * reflect it.
   */
  isErrorLate: boolean;
}

/** One request as the application has seen it. */
export interface Serving {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly conduct: Conduct;
}

// This is global, because the hooks that we put into a framework outlive this copy of the module.
const servings: WeakMap<object, Serving> = globalState('servings', () => new WeakMap());

/** Hands a request to the application, and answers for it if it calls `next`. */
export function serve(
  listener: Listener,
  req: IncomingMessage,
  res: ServerResponse,
  onCrash: (thrown: unknown) => void,
): Serving {
  const conduct = {
    nextCalls: 0,
    passedOn: false,
    errorPassedToNext: undefined,
    isErrorLate: false,
  };
  const serving = { req, res, conduct };
  servings.set(req, serving);
  const next = (given?: unknown): void => {
    // In Express, these two words leave a route, and are not errors.
    const error = given === 'route' || given === 'router' ? undefined : given;
    noteNext(req, error);
    if (!res.headersSent) answer(res, error);
    // Express destroys the response too: half a response must not pass for a whole one.
    else if (error && !res.writableEnded) res.destroy();
  };
  new Promise((resolve) => resolve(listener(req, res, next))).catch(onCrash);
  return serving;
}

export function noteNext(req: IncomingMessage, error: unknown): void {
  const conduct = servings.get(req)?.conduct;
  if (conduct === undefined) return;
  conduct.nextCalls += 1;
  if (error) noteError(req, error);
  else conduct.passedOn = true;
}

/** Records the first error of a request. It ignores a request that is not part of an exchange. */
export function noteError(req: unknown, error: unknown): void {
  const serving = servings.get(Object(req));
  if (serving === undefined || serving.conduct.errorPassedToNext !== undefined) return;
  serving.conduct.errorPassedToNext = error;
  serving.conduct.isErrorLate = serving.res.headersSent;
}

function isErrorStatus(code: Loose): boolean {
  return Number.isInteger(code) && code >= 400 && code < 600;
}

/**
 * Ends the response with the status and the error's headers that Express's final handler would
 * give.
 */
function answer(res: ServerResponse, error: Loose): void {
  const own = [error?.status, error?.statusCode].find(isErrorStatus);
  const statusCode = error ? (own ?? [res.statusCode].find(isErrorStatus) ?? 500) : 404;
  for (const name of res.getHeaderNames())
    if (/^content-(?:length|encoding|language|range)$/.test(name)) res.removeHeader(name);
  if (own !== undefined && isObject(error.headers))
    for (const [name, value] of Object.entries<Loose>(error.headers)) res.setHeader(name, value);
  const statusMessage = STATUS_CODES[statusCode] ?? '';
  Object.assign(res, { statusCode, statusMessage })
    .setHeader('Content-Type', 'text/plain; charset=utf-8')
    .end(statusMessage);
}
