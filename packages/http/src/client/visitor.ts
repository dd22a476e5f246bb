import { attempt, globalState } from '@tellwhy/equality/runtime';
import { type HeaderLines, valuesOf, without } from '../headers.ts';
import type { Settings } from '../options.ts';
import type { Outgoing } from '../request/request.ts';
import { listenerOf } from '../serve/listener.ts';
import type { Listener } from '../serve/serving.ts';
import { LOOPBACK } from '../transport.ts';
import { CookieJar, type Place } from './cookies.ts';

/**
 * The state that lasts from one request to the next. An exchange without a client gets a new one.
 */
export interface Visitor {
  readonly listener: Listener;
  readonly headers: HeaderLines;
  readonly settings: Settings | undefined;
  readonly jar: CookieJar;
  /** The addresses that the application has been served at. Each request gets a new port. */
  readonly addresses: Set<string>;
}

/** The `Visitor` of each client that `httpClient` made. */
export const visitors: WeakMap<object, Visitor> = globalState('visitors', () => new WeakMap());

export function visitorOf(app: unknown, headers: HeaderLines = [], settings?: Settings): Visitor {
  const listener = listenerOf(app);
  return { listener, headers, settings, jar: new CookieJar(), addresses: new Set() };
}

/** Adds the stored cookies to a request, except those that the request sets itself. */
export function withCookies({ jar }: Visitor, outgoing: Outgoing): Outgoing {
  if (!outgoing.takesCookies || jar.all().length === 0) return outgoing;
  const own = valuesOf(outgoing.headers, 'cookie');
  const names = own.flatMap((line) => line.split(';')).map((pair) => pair.split('=')[0].trim());
  const pairs = jar
    .sentTo(placeOf(outgoing))
    .filter(({ name }) => !names.includes(name))
    .map(({ name, value }) => `${name}=${value}`);
  if (pairs.length === 0) return outgoing;
  const others = without(outgoing.headers, /^cookie$/i);
  return { ...outgoing, headers: [...others, ['Cookie', [...own, ...pairs].join('; ')]] };
}

export function keepCookies({ jar }: Visitor, outgoing: Outgoing, response: HeaderLines): void {
  for (const line of valuesOf(response, 'set-cookie')) jar.store(line, placeOf(outgoing));
}

function placeOf({ headers, path }: Outgoing): Place {
  const [host = LOOPBACK] = valuesOf(headers, 'host');
  return {
    host: attempt(() => new URL(`http://${host}`).hostname) ?? host,
    path: path.split(/[?#]/)[0],
  };
}
