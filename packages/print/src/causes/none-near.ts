import type { Place } from '@tellwhy/equality';
import { isArray, isObject, keysOf, nameOfMatcher } from '@tellwhy/equality/values';
import { count } from '../output/size.ts';
import { wholeIfSmall } from '../values/small.ts';
import { accountFor, type Cause, recordIn, type Shown, type Told } from './cause.ts';

/**
 * Applies when `arrayContaining` lacks an item and no candidate is clearly nearest. It shows all
 * candidates.
 */
export const noneNear: Cause = (site) => {
  const { place, found } = site;
  const { expected, received } = place;
  if (nameOfMatcher(expected) !== 'ArrayContaining' || !isArray(received)) return undefined;
  const missing = new Set<Place>();
  const rest = found.filter((finding) => {
    const search = searchOf(finding, place);
    return search === undefined || !missing.add(search);
  });
  if (missing.size === 0) return undefined;

  const wanted = [...missing].map((at) => at.expected);
  const which =
    wanted.length === 1
      ? 'the expected one'
      : `${site.isComplete ? '' : 'at least '}${wanted.length} of the expected ones`;
  const text =
    received.length === 0
      ? 'the received array is empty'
      : `of ${count(received.length, 'item')}, none matches ${which}`;
  const shown = {
    ...candidatesFor(wanted[0], received),
    expected: wanted.length === 1 ? wanted[0] : wanted,
    label: 'Missing',
  };
  return accountFor(site, { id: 'none-near', text, shown, isBare: true }, rest);
};

/**
 * Returns the place of the failed search in `list` that led to a finding, or undefined if there was
 * none.
 */
function searchOf({ kind, place, account }: Told, list: Place): Place | undefined {
  let at: Place | undefined = place;
  while (at !== undefined && at.parent !== list) at = at.parent;
  if (at === undefined || (account !== undefined && !account.isBare)) return undefined;
  if (at === place && kind === 'missing') return at;
  // After a tie, a large item is still best shown by how it differs from one of the nearest
  // candidates.
  const isTie = at.picked === 'tied' && wholeIfSmall(at.expected, 100) !== undefined;
  return at.picked === 'far' || isTie ? at : undefined;
}

/**
 * Returns the items to show as candidates. If they are too large to list, only the keys that were
 * looked for are kept.
 */
export function candidatesFor(
  wanted: unknown,
  items: readonly unknown[],
): Pick<Shown, 'received' | 'note'> {
  const pattern = nameOfMatcher(wanted) === 'ObjectContaining' ? recordIn(wanted) : undefined;
  if (pattern === undefined || wholeIfSmall(items) !== undefined) return { received: items };
  const keys = keysOf(pattern);
  const cutDown = (item: unknown): unknown =>
    isObject(item) && keys.some((key) => key in item)
      ? Object.fromEntries(keys.filter((key) => key in item).map((key) => [key, item[key]]))
      : item;
  return { received: items.map(cutDown), note: 'only the keys that were looked for are shown' };
}
