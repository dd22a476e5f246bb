import { attempt } from '@tellwhy/equality/runtime';
import { isObject } from '@tellwhy/equality/values';
import { accountFor, type Cause, differAsWholes } from './cause.ts';

const MAX_LENGTH = 1_000_000;

/** This many differences may remain after parsing, since JSON turns dates into strings. */
const MAX_LEFT = 5;

/** Detects `'{"cups":2}'` in place of `{ cups: 2 }`, or the other way round. */
export const jsonText: Cause = (site) => {
  const { place, recheck, rules } = site;
  if (!differAsWholes(site)) return undefined;
  const check = (side: 'received' | 'expected', text: string) => {
    const value = valueIn(place[side]);
    const other = place[side === 'received' ? 'expected' : 'received'];
    if (value === undefined || isObject(value) !== isObject(other)) return undefined;
    const rest = recheck.differences({ ...place, [side]: value }, rules, MAX_LEFT);
    // If more than half of its keys differ, the JSON holds a different value.
    const size = isObject(value) ? Object.keys(value).length : 0;
    if (rest === undefined || 2 * rest.length > size) return undefined;
    return accountFor(
      site,
      { id: 'json-text', text: `${rest.length > 0 ? 'nearly ' : ''}${text}` },
      rest,
    );
  };
  return (
    check('received', 'the same value, but as JSON text') ??
    check('expected', 'the same value, but JSON text was expected')
  );
};

function valueIn(text: unknown): unknown {
  const mayBeJson = typeof text === 'string' && text.length <= MAX_LENGTH && /^\s*[[{"]/.test(text);
  return mayBeJson ? attempt((): unknown => JSON.parse(text)) : undefined;
}
