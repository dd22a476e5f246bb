import { tagOf } from '@tellwhy/equality';
import { type Cause, recordIn } from './cause.ts';
import { accountForOrder, keysOfItems, listsAt, spellKey } from './lists.ts';

type Sortable = string | number | bigint;

interface Sorting {
  /** Without one, the items are sorted by themselves. */
  readonly key: PropertyKey | undefined;
  readonly words: string;
  readonly compare: (one: unknown, other: unknown) => number;
}

const ascending = (one: Sortable, other: Sortable): number =>
  Number(one > other) - Number(one < other);

const DIRECTIONS: Record<string, (one: Sortable, other: Sortable) => number> = {
  '': ascending,
  ' in descending order': (one, other) => ascending(other, one),
  // What `sort()` does to numbers when it is given no function.
  ' as text': (one, other) => ascending(String(one), String(other)),
  ' regardless of case': (one, other) =>
    ascending(String(one).toLowerCase(), String(other).toLowerCase()),
};

/** The same items, where one list is what sorting makes of the other. */
export const sorted: Cause = (site) => {
  const lists = listsAt(site);
  if (lists === undefined || lists.expected.length < 3) return undefined;
  const { expected, received } = lists;
  const gives = (list: readonly unknown[], { compare }: Sorting): unknown[] =>
    [...list].sort(compare);
  const wanted = sortingsOf(expected).find((sorting) =>
    site.recheck.agree(gives(received, sorting), [...expected], site.rules),
  );

  // Three items are too often in some order by chance.
  for (const got of received.length > 3 || wanted ? sortingsOf(received) : []) {
    const how = `in another order: ${got.words}${wanted ? `, and not${wanted.words.slice('sorted'.length)}` : ''}`;
    const told = accountForOrder(site, lists, gives(expected, got), { how, key: got.key });
    if (told !== undefined) return told;
  }
  if (wanted === undefined) return undefined;
  // Sorting the received items has just given the expected ones, so these are the same items.
  return accountForOrder(site, lists, received, {
    how: `in another order: they are not ${wanted.words}`,
    key: wanted.key,
  });
};

/** The ways in which a list is sorted: at most one for each key. */
function sortingsOf(list: readonly unknown[]): Sorting[] {
  return [undefined, ...keysOfItems(list)].flatMap((key) => {
    const read = (item: unknown): Sortable | undefined =>
      asSortable(key === undefined ? item : recordIn(item)?.[key]);
    const found = Object.entries(DIRECTIONS).find(([, order]) => isInOrder(list, read, order));
    if (found === undefined) return [];
    const [direction, order] = found;
    const words = `sorted${key === undefined ? (direction ? '' : ' by value') : ` by ${spellKey(key)}`}${direction}`;
    return { key, words, compare: (one, other) => order(read(one) ?? '', read(other) ?? '') };
  });
}

function isInOrder(
  list: readonly unknown[],
  read: (item: unknown) => Sortable | undefined,
  order: (one: Sortable, other: Sortable) => number,
): boolean {
  let rises = false;
  let last = read(list[0]);
  for (let index = 1; index < list.length; index++) {
    const next = read(list[index]);
    if (last === undefined || next === undefined || typeof last !== typeof next) return false;
    if (order(last, next) > 0) return false;
    rises ||= order(last, next) < 0;
    last = next;
  }
  return rises;
}

function asSortable(value: unknown): Sortable | undefined {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  const isTime = typeof value === 'object' && tagOf(value) === '[object Date]';
  const number = isTime ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}
