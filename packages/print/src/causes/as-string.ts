import { isMatcher, tagOf } from '@tellwhy/equality/values';
import { accountFor, type Cause, differAsWholes } from './cause.ts';

const DECIMAL = /^-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
/**
 * Matches the output of `toISOString`, `toUTCString` and `toString`, as `Date.parse` accepts nearly
 * anything.
 */
const DATE = /^(?:\d{4}-\d\d-\d\d(?:[T ]\d\d:|$)|\w{3},? \w+ \w+ \d{4} \d\d:)/;

/**
 * Detects `"7"` in place of `7`, and the same for a date or a boolean. Either side may be the
 * string.
 */
export const asString: Cause = (site) => {
  const { place, recheck, rules } = site;
  const { expected, received } = place;
  const isReceived = typeof received === 'string';
  const [text, other] = isReceived ? [received, expected] : [expected, received];
  if (typeof text !== 'string' || typeof other === 'string' || !differAsWholes(site))
    return undefined;
  const value = readingsOf(text).find((one) =>
    isReceived ? recheck.agree(one, expected, rules) : recheck.agree(received, one, rules),
  );
  if (value === undefined) return undefined;

  const noun = tagOf(value) === '[object Date]' ? 'date' : typeof value;
  const what = isMatcher(other) ? `a matching ${noun}` : `the same ${noun}`;
  return accountFor(site, {
    id: 'as-string',
    text: `${what}, but ${isReceived ? 'as a string' : 'a string was expected'}`,
    summary: isReceived
      ? 'the right values were received as strings'
      : 'the right values were received, but strings were expected',
  });
};

function readingsOf(text: string): unknown[] {
  if (text.length > 100) return [];
  if (text === 'true' || text === 'false') return [text === 'true'];
  if (DATE.test(text)) return [new Date(text)];
  if (!DECIMAL.test(text)) return [];
  // A string with more digits than a number can hold might match only by being rounded.
  const isExact = String(Number(text)) === text || text.replace(/\D/g, '').length <= 15;
  return [...(isExact ? [Number(text)] : []), ...(/^-?\d+$/.test(text) ? [BigInt(text)] : [])];
}
