import type { Fields } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';
import { ownValue, pickFields } from '../properties.ts';
import { retellBySummary } from '../retelling.ts';

/** A `Request` or a `Response`, of the platform or of a polyfill. */
export const fetchMessageKind: ValueKind = {
  is: (value) => ['bodyUsed', 'headers', 'url'].every((key) => key in value),
  // Secrets in its headers stay masked, even when the whole request or response is the difference.
  show(value, printer) {
    const summary = summaryOf(value);
    // The headers become a plain object, so that the printer can leave out the routine ones.
    if (printer.isUntouched && 'headers' in summary)
      summary.headers = Object.fromEntries(summary.headers as Headers);
    return printer.withSecrets(false, () => printer.record(nameOfClass(value), summary));
  },
  retell: (pair) => retellBySummary(pair, summaryOf),
};

function summaryOf(message: Fields): Fields {
  const line = pickFields(message, ['method', 'status', 'statusText', 'url', 'headers']);
  const body = knownBodyOf(message);
  return body === undefined ? line : { ...line, body };
}

/**
 * Returns the text that the body was made from, if the object still holds it. Reading the body's
 * stream would use it up.
 */
export function knownBodyOf(message: Fields): string | undefined {
  const bodies = Object.getOwnPropertySymbols(message).map((key) =>
    ownValue(ownValue(message, key), 'body'),
  );
  return bodies
    .map((body) => ownValue(body, 'source') ?? body)
    .find((source) => typeof source === 'string');
}
