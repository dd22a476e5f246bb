import type { AssertionError, Explanation } from '@tellwhy/expect';
import { checkKeys } from './checks.ts';
import { exchangeFor } from './exchange.ts';
import { type ExchangeOptions, OPTION_KEYS } from './options.ts';
import type { RequestSpec } from './request/request.ts';
import { awaitingAssertions } from './response/awaiting.ts';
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
  /**
   * True when the application failed in a way that the specification does not ask about. That fails
   * `.not` too.
   */
  readonly hasLapsed: boolean;
  explain(): Explanation;
}

export function judge(transcript: Transcript, options: ResponseOptions, isNot: boolean): Ruling {
  const faults = faultsOf(transcript, options);
  const lapses = lapsesOf(transcript, options);
  // A fault in the status or the error already reports a crash. Under `.not`, only lapses are
  // reported.
  const tellsOfError = faults.some(
    ({ path: [key] }) =>
      key === 'errorPassedToNext' || (key === 'statusCode' && !transcript.isErrorLate),
  );
  const untold = lapses.filter(({ path }) => !tellsOfError || path[0] !== 'errorPassedToNext');
  const complaints = isNot ? lapses : [...faults, ...untold];
  const explain = (): Explanation => ({
    tokens: report(transcript, complaints),
    differences: differencesOf(complaints),
    cause: transcript.errorPassedToNext,
  });
  return { holds: faults.length + lapses.length === 0, hasLapsed: lapses.length > 0, explain };
}

/**
 * Makes an exchange and judges it. The specification is validated first, so that a mistake in it
 * sends no request.
 */
export async function judgeExchange(
  site: AssertionError,
  app: unknown,
  spec: ExchangeSpec,
  isNot = false,
): Promise<[Ruling, Exchange]> {
  checkKeys(spec, 'An expected exchange', ['request', 'response', ...OPTION_KEYS]);
  const { request = '/', response = {}, ...settings } = spec;
  const options = optionsOf(response);
  const result = await exchangeFor(site, app, request, settings);
  // Every exchange has a transcript.
  const transcript = transcripts.get(result) as Transcript;
  return [await awaitingAssertions(options, (known) => judge(transcript, known, isNot)), result];
}
