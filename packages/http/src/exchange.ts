import { type AssertionError, errorAt, hide, setFailure } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import { tidyName, token } from '@tellwhy/print';
import { checkKeys } from './checks.ts';
import { MAX_REDIRECTS, redirectOf, repeatable } from './client/redirects.ts';
import { keepCookies, visitorOf, visitors, withCookies } from './client/visitor.ts';
import { type ExchangeOptions, OPTION_KEYS, settingsOf } from './options.ts';
import { outgoingOf, type RequestSpec } from './request/request.ts';
import { type Exchange, type RoundTrip, roundTrip } from './round-trip.ts';

/**
 * Sends one request to an application, and resolves to the exchange.
 *
 * @example
 * const { httpResponse } = await exchange(app, { url: 'POST /orders', data: { tea: 'Assam' } });
 */
export function exchange(
  app: unknown,
  request: RequestSpec = '/',
  options: ExchangeOptions = {},
): Promise<Exchange> {
  return exchangeFor(errorAt(exchange), app, request, options);
}

/**
 * Makes an exchange. If no complete response arrives, it throws `site`, whose stack has the user's
 * line.
 */
export async function exchangeFor(
  site: AssertionError,
  app: unknown,
  request: RequestSpec,
  options: ExchangeOptions,
): Promise<Exchange> {
  checkKeys(options, 'The options of exchange()', OPTION_KEYS);
  const visitor = visitors.get(Object(app)) ?? visitorOf(app);
  const { timeout, followRedirects } = settingsOf(options, visitor.settings);
  let outgoing = outgoingOf(request, visitor.headers);
  const earlier: RoundTrip[] = [];
  try {
    if (followRedirects) outgoing = await repeatable(outgoing, timeout);
    while (true) {
      const sent = withCookies(visitor, outgoing);
      const trip = await roundTrip(visitor.listener, sent, timeout, earlier);
      keepCookies(visitor, outgoing, trip.transcript.response.headers);
      visitor.addresses.add(trip.address);
      const next = followRedirects ? redirectOf(outgoing, trip, visitor.addresses) : undefined;
      if (next === undefined) return trip.result;
      if (earlier.push(trip) > MAX_REDIRECTS)
        throw new Error(`it is still redirected after ${MAX_REDIRECTS} redirects`);
      outgoing = next;
    }
  } catch (error) {
    throw failureAt(site, `${outgoing.method} ${tidyName(outgoing.path, 200)}`, error);
  }
}

export function failureAt(
  site: AssertionError,
  what: string,
  { message, cause }: Loose,
): AssertionError {
  const tokens = [token(what, 'heading'), token(`: ${message}`)];
  setFailure(site, { heading: tokens });
  if (cause !== undefined) hide(site, { cause });
  return site;
}
