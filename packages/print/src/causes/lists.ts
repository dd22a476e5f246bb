import { isArray, isImmutable, isObject, isPrimitive, keysOf } from '@tellwhy/equality/values';
import { count } from '../output/size.ts';
import { textOf } from '../output/token.ts';
import { glance } from '../values/print-value.ts';
import { isSecretName } from '../values/secrets.ts';
import { wholeIfSmall } from '../values/small.ts';
import { accountFor, recordIn, type Shown, type Site, type Told } from './cause.ts';
import type { CauseId } from './ids.ts';

// This file has what the causes about the order of a list share.

export interface Lists {
  readonly expected: readonly unknown[];
  readonly received: readonly unknown[];
}

interface Order {
  readonly id: CauseId;
  /** How the order differs, as the end of the sentence: `in reverse order`. */
  readonly how: string;
  /** The key by which the items are sorted. */
  readonly key?: PropertyKey;
  /** Whether a few of the items may differ too. */
  readonly mayBeNear?: boolean;
}

/** Longer lists are not copied. Comparing them again would use up the budget anyway. */
const MAX_LENGTH = 100_000;

/**
 * Returns the two lists at a site. Returns undefined unless they are equally long and could differ
 * by their order.
 */
export function listsAt({ place, found }: Site): Lists | undefined {
  if (found.length === 1 && found[0].kind !== 'moved') return undefined;
  const [expected, received] = [place.expected, place.received].map(itemsIn);
  if (expected === undefined || received === undefined) return undefined;
  return expected.length === received.length && expected.length > 1
    ? { expected, received }
    : undefined;
}

function itemsIn(list: unknown): readonly unknown[] | undefined {
  if (isArray(list)) return list.length <= MAX_LENGTH ? list : undefined;
  const isList = isObject(list) && isImmutable(list, 'LIST') && Number(list.size) <= MAX_LENGTH;
  // An Immutable List can be read any number of times.
  return isList ? [...(list as unknown as Iterable<unknown>)] : undefined;
}

/**
 * Checks that the received list equals `arranged`, which is the expected list in another order.
 * Returns undefined if not.
 */
export function accountForOrder(
  site: Site,
  lists: Lists,
  arranged: readonly unknown[],
  { id, how, key, mayBeNear = false }: Order,
): Told[] | undefined {
  const { place, rules, found, recheck, noun } = site;
  const most = mayBeNear ? Math.floor(Math.min(arranged.length / 3, (found.length - 1) / 2)) : 0;
  // Counting is much cheaper than finding the differences, and most guesses are wrong.
  let wrong = 0;
  if (
    lists.received.some((item, at) => !recheck.agree(item, arranged[at], rules) && ++wrong > most)
  )
    return undefined;
  const pair = { ...place, expected: arranged, received: lists.received };
  const rest = recheck.differences(pair, rules, most);
  if (rest === undefined || rest.some(({ kind }) => kind === 'moved')) return undefined;
  const text = `${rest.length > 0 ? 'nearly ' : ''}the same ${count(arranged.length, noun)}, ${how}`;
  return accountFor(site, { id, text, shown: shortened(site, lists, key) }, rest);
}

/**
 * Shortens two lists for display: long ones start at their first difference, and large objects show
 * one field.
 */
function shortened(
  { recheck, rules }: Site,
  { expected, received }: Lists,
  sortKey: PropertyKey | undefined,
): Shown | undefined {
  const isShort = (list: unknown): boolean => wholeIfSmall(list, 100) !== undefined;
  if (isShort(expected) && isShort(received)) return undefined;
  const key = sortKey ?? tellingKey([expected, received]);
  const [wanted, got] = [expected, received].map((list) =>
    key === undefined ? list : list.map((item) => recordIn(item)?.[key]),
  );
  const parting = received.findIndex((item, at) => !recheck.agree(item, expected[at], rules));
  const start = isShort(got) || recheck.isSpent ? 0 : Math.max(parting, 0);
  const notes = [
    ...(key === undefined ? [] : [`by ${spellKey(key)}`]),
    ...(start === 0 ? [] : [`from index ${start}`]),
  ];
  if (notes.length === 0) return undefined;
  const note = `shown ${notes.join(', ')}`;
  return { expected: wanted.slice(start), received: got.slice(start), note };
}

/** Finds the first key whose value is a primitive that is unique within each list. */
function tellingKey(lists: (readonly unknown[])[]): PropertyKey | undefined {
  return keysOfItems(lists[0]).find((key) =>
    lists.every((list) => {
      const values = list.map((item) => recordIn(item)?.[key]);
      return values.every(isPrimitive) && new Set(values).size === list.length;
    }),
  );
}

/** Lists the first few keys of the first item, except those that name a secret. */
export function keysOfItems([first]: readonly unknown[]): PropertyKey[] {
  return keysOf(recordIn(first) ?? {})
    .filter((key) => typeof key === 'string' && !isSecretName(key))
    .slice(0, 20);
}

export function spellKey(key: PropertyKey): string {
  return textOf(glance(key));
}
