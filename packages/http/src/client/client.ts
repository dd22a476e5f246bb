import { errorAt } from '@tellwhy/expect';
import { checkKeys } from '../checks.ts';
import { exchangeFor } from '../exchange.ts';
import { linesOf } from '../headers.ts';
import { type ExchangeOptions, OPTION_KEYS, settingsOf } from '../options.ts';
import type { RequestSpec } from '../request/request.ts';
import type { Exchange } from '../round-trip.ts';
import { visitorOf, visitors } from './visitor.ts';

export interface HttpClientOptions extends ExchangeOptions {
  /** Headers to send with each request, unless the request sets them itself. */
  headers?: object;
}

export interface HttpClient {
  /** Sends a request with the client's cookies and headers, and keeps the cookies of the answer. */
  exchange(request?: RequestSpec, options?: ExchangeOptions): Promise<Exchange>;
  /** The values of the cookies that it holds now, by their names. */
  readonly cookies: Record<string, string>;
}

/**
 * Makes a client for a series of exchanges with one application. It can be used wherever the
 * application can.
 *
 * @example
 * const ada = httpClient(app, { followRedirects: true });
 * await ada.exchange({ url: 'POST /login', form: { name: 'Ada' } });
 * await expect(ada).toYieldExchange({ request: '/me', response: { body: { name: 'Ada' } } });
 */
export function httpClient(app: unknown, options: HttpClientOptions = {}): HttpClient {
  checkKeys(options, 'The options of httpClient()', ['headers', ...OPTION_KEYS]);
  const { headers = {} } = options;
  const visitor = visitorOf(app, linesOf(headers), settingsOf(options));
  function exchange(request: RequestSpec = '/', own: ExchangeOptions = {}): Promise<Exchange> {
    return exchangeFor(errorAt(exchange), client, request, own);
  }
  const client = {
    exchange,
    get cookies(): Record<string, string> {
      return Object.fromEntries(visitor.jar.all().map(({ name, value }) => [name, value]));
    },
  };
  visitors.set(client, visitor);
  return client;
}
