import type { AssertionError, Explanation } from '@tellwhy/expect';
import { checkKeys } from './checks.ts';
import { type Exchange, exchangeFor, type Transcript, transcripts } from './exchange.ts';
import type { RequestSpec } from './request/request.ts';
import {
  faultsOf,
  optionsOf,
  type ResponseOptions,
  type ResponseSpec,
} from './response/expectations.ts';
import { differencesOf, report } from './response/report.ts';

export interface ExchangeSpec {
  /** The default is `GET /`. */
  request?: RequestSpec;
  response?: ResponseSpec;
  /** How long the whole response may take, in milliseconds. The default is 4000. */
  timeout?: number;
}

export interface Ruling {
  readonly holds: boolean;
  explain(): Explanation;
}

export function judge(transcript: Transcript, options: ResponseOptions): Ruling {
  const faults = faultsOf(transcript, options);
  const explain = (): Explanation => ({
    tokens: report(transcript, faults),
    differences: differencesOf(faults),
    cause: transcript.errorPassedToNext,
  });
  return { holds: faults.length === 0, explain };
}

/** What is expected is checked first, so that a slip in it sends no request. */
export async function judgeExchange(
  site: AssertionError,
  app: unknown,
  spec: ExchangeSpec,
): Promise<[Ruling, Exchange]> {
  checkKeys(spec, 'An expected exchange', ['request', 'response', 'timeout']);
  const { request = '/', response = {}, timeout } = spec;
  const options = optionsOf(response);
  const result = await exchangeFor(site, app, request, { timeout });
  // Each exchange has one.
  return [judge(transcripts.get(result) as Transcript, options), result];
}
