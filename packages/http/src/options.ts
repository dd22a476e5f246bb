import { describeType, glance, textOf } from '@tellwhy/print';

/** This is below the five seconds that runners give a test, so that our error comes first. */
export const DEFAULT_TIMEOUT = 4000;

const MAX_TIMEOUT = 2 ** 31 - 1;

export interface ExchangeOptions {
  /** How long a whole response may take, in milliseconds. The default is 4000. */
  timeout?: number;
  /** Whether redirects within the application are followed. The default is `false`. */
  followRedirects?: boolean;
}

export type Settings = Readonly<Required<ExchangeOptions>>;

export const OPTION_KEYS: string[] = ['timeout', 'followRedirects'];

export function settingsOf(
  options: ExchangeOptions,
  defaults: Settings = { timeout: DEFAULT_TIMEOUT, followRedirects: false },
): Settings {
  const { timeout = defaults.timeout, followRedirects = defaults.followRedirects } = options;
  if (typeof timeout !== 'number' || !(timeout > 0))
    throw new TypeError(
      `The timeout must be a number of milliseconds above 0. It is ${textOf(glance(timeout))}.`,
    );
  if (typeof followRedirects !== 'boolean')
    throw new TypeError(
      `The option followRedirects must be true or false. It is ${describeType(followRedirects)}.`,
    );
  return { timeout: Math.min(timeout, MAX_TIMEOUT), followRedirects };
}
