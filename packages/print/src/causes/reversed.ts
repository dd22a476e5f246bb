import type { Cause } from './cause.ts';
import { accountForOrder, listsAt } from './lists.ts';

/** `[3, 2, 1]` for `[1, 2, 3]`. Two items are only swapped, and so are three arguments. */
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
