import { tagOf } from '@tellwhy/equality/values';
import { type Cause, recordIn } from './cause.ts';
import { accountForOrder, keysOfItems, listsAt, spellKey } from './lists.ts';

type Sortable = string | number | bigint;

type Order = (one: Sortable, other: Sortable) => number;

/** A list, with a way to read what each item is sorted by. */
interface Table {
  readonly items: readonly unknown[];
  read(index: number, key: PropertyKey | undefined): Sortable | undefined;
}

interface Sorting {
  /** The key that the items are sorted by, or undefined if they are sorted by their own value. */
  readonly key: PropertyKey | undefined;
  readonly words: string;
  readonly order: Order;
}

const ascending: Order = (one, other) => (one > other ? 1 : one < other ? -1 : 0);

const DIRECTIONS: Record<string, Order> = {
  '': ascending,
  ' in descending order': (one, other) => ascending(other, one),
  // This is how `sort()` orders numbers when it is given no function.
  ' as text': (one, other) => ascending(String(one), String(other)),
  ' regardless of case': (one, other) =>
    ascending(String(one).toLowerCase(), String(other).toLowerCase()),
};

/** Detects that one list is the other one sorted. */
export const sorted: Cause = (site) => {
  const lists = listsAt(site);
  if (lists === undefined || lists.expected.length < 3) return undefined;
  const [expected, received] = [lists.expected, lists.received].map(tableOf);
  const wanted = sortingsOf(expected).find((sorting) =>
    site.recheck.agree(sortedBy(received, sorting), [...expected.items], site.rules),
  );

  // Three items are too often sorted by chance, so that alone is no evidence.
  for (const got of received.items.length > 3 || wanted ? sortingsOf(received) : []) {
    const how = `in another order: ${got.words}${wanted ? `, and not${wanted.words.slice('sorted'.length)}` : ''}`;
    const told = accountForOrder(site, lists, sortedBy(expected, got), {
      id: 'sorted',
      how,
      key: got.key,
    });
    if (told !== undefined) return told;
  }
  if (wanted === undefined) return undefined;
  // Sorting the received items has just given the expected ones, so these are the same items.
  return accountForOrder(site, lists, received.items, {
    id: 'sorted',
    how: `in another order: they are not ${wanted.words}`,
    key: wanted.key,
  });
};

function tableOf(items: readonly unknown[]): Table {
  // `recordIn` is much slower than reading a field, so it is called once here for all keys.
  const records = items.map(recordIn);
  return {
    items,
    read: (index, key) => asSortable(key === undefined ? items[index] : records[index]?.[key]),
  };
}

function sortedBy({ items, read }: Table, { key, order }: Sorting): unknown[] {
  return [...items]
    .map((item, index) => ({ item, value: read(index, key) ?? '' }))
    .sort((one, other) => order(one.value, other.value))
    .map(({ item }) => item);
}

/** Lists the orders that a list is already sorted in, at most one for each key. */
function sortingsOf(table: Table): Sorting[] {
  return [undefined, ...keysOfItems(table.items)].flatMap((key) => {
    const found = Object.entries(DIRECTIONS).find(([, order]) => isInOrder(table, key, order));
    if (found === undefined) return [];
    const [direction, order] = found;
    const words = `sorted${key === undefined ? (direction ? '' : ' by value') : ` by ${spellKey(key)}`}${direction}`;
    return { key, words, order };
  });
}

function isInOrder({ items, read }: Table, key: PropertyKey | undefined, order: Order): boolean {
  let rises = false;
  let last = read(0, key);
  for (let index = 1; index < items.length; index++) {
    const next = read(index, key);
    if (last === undefined || next === undefined || typeof last !== typeof next) return false;
    const step = order(last, next);
    if (step > 0) return false;
    rises ||= step < 0;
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
