import {
  type ExpectationResult,
  explained,
  type MatcherContext,
  misuse,
  ownMatchers,
  type SyncExpectationResult,
  siteOf,
  useIn,
} from '@tellwhy/expect';
import { firstLine, type Token } from '@tellwhy/print';
import { failureAt } from './exchange.ts';
import { optionsOf, type ResponseSpec } from './response/expectations.ts';
import { isResponse, transcriptOf } from './response/fetched.ts';
import { transcriptOfClient } from './response/of-clients.ts';
import type { Exchange } from './round-trip.ts';
import { type ExchangeSpec, judge, judgeExchange, type Ruling } from './rulings.ts';
import { transcripts } from './transcript.ts';

declare global {
  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: the default must be the one of `@types/jest`.
    interface Matchers<R, T = {}> {
      /** Sends the request, and checks the response. It needs `expect.extend(httpMatchers)`. */
      toYieldExchange(exchange: ExchangeSpec): Promise<Exchange>;
      /**
       * Checks the result of an exchange, or a response of supertest, axios or `fetch`. For
       * `fetch`, it must be awaited.
       */
      toMatchResponse(response: ResponseSpec): T extends { clone: unknown } ? Promise<void> : R;
    }
  }
}

function resultOf(
  context: MatcherContext,
  name: string,
  { holds, hasLapsed, explain }: Ruling,
): SyncExpectationResult {
  const heading = (): Token[] => firstLine(useIn(context, name), {});
  return explained(hasLapsed ? Boolean(context.isNot) : holds, heading, explain);
}

/**
 * Matchers for HTTP.
 *
 * @example
 * expect.extend(httpMatchers);
 * await expect(app).toYieldExchange({ request: 'GET /teas', response: { body: [{ name: 'Assam' }] } });
 */
export const httpMatchers = ownMatchers({
  async toYieldExchange(
    this: MatcherContext,
    app: unknown,
    spec: ExchangeSpec,
  ): Promise<SyncExpectationResult> {
    const [ruling, value] = await judgeExchange(siteOf(this), app, spec, Boolean(this.isNot));
    return Object.assign(resultOf(this, 'toYieldExchange', ruling), { value });
  },

  toMatchResponse(this: MatcherContext, received: unknown, spec: ResponseSpec): ExpectationResult {
    const options = optionsOf(spec);
    const isNot = Boolean(this.isNot);
    const transcript = transcripts.get(Object(received)) ?? transcriptOfClient(received);
    if (transcript !== undefined)
      return resultOf(this, 'toMatchResponse', judge(transcript, options, isNot));
    if (!isResponse(received))
      throw misuse(
        this,
        'toMatchResponse',
        'received',
        'be the result of an exchange, or a response of fetch, supertest or axios',
        received,
      );
    const site = siteOf(this);
    return transcriptOf(received, options.body !== undefined).then(
      (fetched) => resultOf(this, 'toMatchResponse', judge(fetched, options, isNot)),
      (error) => Promise.reject(failureAt(site, 'The Response', error)),
    );
  },
});
