import type { AssertionError, Explanation } from '@tellwhy/expect';
import { checkKeys } from './checks.ts';
import { exchangeFor } from './exchange.ts';
import { type ExchangeOptions, OPTION_KEYS } from './options.ts';
import type { RequestSpec } from './request/request.ts';
import {
  faultsOf,
  lapsesOf,
  optionsOf,
  type ResponseOptions,
  type ResponseSpec,
} from './response/expectations.ts';
import { differencesOf, report } from './response/report.ts';
import type { Exchange } from './round-trip.ts';
import { type Transcript, transcripts } from './transcript.ts';

export interface ExchangeSpec extends ExchangeOptions {
  /** The default is `GET /`. */
  request?: RequestSpec;
  response?: ResponseSpec;
}

export interface Ruling {
  readonly holds: boolean;
  /** The application has gone wrong in a way that nobody asked about, which fails `.not` too. */
  readonly hasLapsed: boolean;
  explain(): Explanation;
}

export function judge(transcript: Transcript, options: ResponseOptions): Ruling {
  const lapses = lapsesOf(transcript, options);
  const faults = [...faultsOf(transcript, options), ...lapses];
  const explain = (): Explanation => ({
    tokens: report(transcript, faults),
    differences: differencesOf(faults),
    cause: transcript.errorPassedToNext,
  });
  return { holds: faults.length === 0, hasLapsed: lapses.length > 0, explain };
}

/** What is expected is checked first, so that a slip in it sends no request. */
export async function judgeExchange(
  site: AssertionError,
  app: unknown,
  spec: ExchangeSpec,
): Promise<[Ruling, Exchange]> {
  checkKeys(spec, 'An expected exchange', ['request', 'response', ...OPTION_KEYS]);
  const { request = '/', response = {}, ...settings } = spec;
  const options = optionsOf(response);
  const result = await exchangeFor(site, app, request, settings);
  // Each exchange has one.
  return [judge(transcripts.get(result) as Transcript, options), result];
}
