import type { Cause } from './cause.ts';
import { accountForOrder, listsAt } from './lists.ts';

/**
 * Detects `[3, 2, 1]` in place of `[1, 2, 3]`. Two items, or up to three arguments, are reported as
 * swapped instead.
 */
export const reversed: Cause = (site) => {
  const lists = listsAt(site);
  if (lists === undefined || lists.expected.length < (site.noun === 'item' ? 3 : 4))
    return undefined;
  return accountForOrder(site, lists, [...lists.expected].reverse(), {
    id: 'reversed',
    how: 'in reverse order',
    mayBeNear: true,
  });
};
