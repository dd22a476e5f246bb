import { Position } from '@tellwhy/equality';
import type { Cause } from './cause.ts';
import { accountForOrder, listsAt } from './lists.ts';

/** Pairing longer lists would use up the budget of all other guesses. */
const MAX_PAIRED = 10_000;

/**
 * Detects the same items in another order, when they are not simply reversed, swapped or sorted.
 */
export const reordered: Cause = (site) => {
  const { recheck, rules, found, place } = site;
  const lists = listsAt(site);
  if (lists === undefined || lists.received.length > MAX_PAIRED) return undefined;
  const { expected, received } = lists;
  const mostAlone = Math.min(Math.floor(received.length / 4), 3);
  const partners = recheck.partners(received, expected, rules, mostAlone);
  if (partners === undefined) return undefined;

  const taken = new Set(partners);
  const spare = expected.filter((_, index) => !taken.has(index));
  const arranged = partners.map((index) => (index === undefined ? spare.shift() : expected[index]));
  const [{ kind, from, place: first }] = found;
  const isOneMove = found.length === 1 && kind === 'moved' && first.parent === place;
  const move = isOneMove ? `: the one expected at [${from}] is at [${indexOf(first.step)}]` : '';
  const isInPlace = partners.every((index, at) => index === undefined || index === at);
  return isInPlace
    ? undefined
    : accountForOrder(site, lists, arranged, {
        id: 'reordered',
        how: `in another order${move}`,
        mayBeNear: true,
      });
};

function indexOf(step: unknown): number {
  return step instanceof Position ? step.index : Number(step);
}
