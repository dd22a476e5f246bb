import { Candidates, EQUAL, Position } from '@tellwhy/equality';
import { attempt, host, indexOf, indexOfText, itemsOf } from '@tellwhy/equality/runtime';
import { isArray, isDense, isObject, withoutHoles } from '@tellwhy/equality/values';
import { print } from '@tellwhy/print/late';
import {
  advice,
  difference,
  differencesOf,
  expectedRow,
  negatedNote,
  note,
  type Part,
  receivedRow,
} from '../report/parts.ts';
import { auditCandidates, auditComparison } from '../strict/audit-comparison.ts';
import { pickCandidate } from './candidates.ts';
import { something } from './demands.ts';
import { type Matcher, type Misuse, matcher } from './matcher.ts';
import { checkSubstring } from './substring.ts';
import { auditSearch, explainSearch } from './to-match.ts';

/** A longer array may be almost all holes, and is not read index by index. */
const MAX_SPREAD = 10_000_000;

const ITERATOR: typeof Symbol.iterator = Symbol.iterator;
const ARRAY_ITERATOR = Array.prototype.values;

/** The received value with its items, which are kept because an iterator gives them only once. */
interface Container {
  readonly value: unknown;
  readonly items: readonly unknown[];
}

/**
 * Passes when a string has a substring, or an iterable has this very item.
 *
 * @example
 * expect(['tea', 'milk']).toContain('milk');
 */
export const toContain: Matcher = matcher({
  takes: { received: something },
  check: (received, [expected]) =>
    typeof received === 'string' ? checkSubstring(received, expected) : checkIterable(received),
  prepare: (received): Container =>
    typeof received === 'string' ? { value: received, items: [] } : open(received),
  // This uses `indexOf` and not `includes`, which would find NaN.
  test: ({ value, items }, expected) =>
    typeof value === 'string'
      ? indexOfText(value, `${expected}`) !== -1
      : indexOf(items, expected) !== -1,
  explain(container, expected) {
    const { value, items } = container;
    if (typeof value === 'string') return explainSearch(value, String(expected));
    const index = items.indexOf(expected);
    const hasEqual =
      index === -1 && attempt(() => new Candidates(items, expected, EQUAL).hasEqual());
    return [
      ...rowsOf(container, expected, index),
      ...(hasEqual
        ? [advice('An item is equal to it, but toContain compares with ===. Use toContainEqual.')]
        : []),
    ];
  },
  audit: ({ value }, expected) =>
    typeof value === 'string' ? auditSearch(value, expected) : undefined,
  hint: () => ({ comment: 'indexOf' }),
});

/**
 * Passes when an iterable has an item that equals `expected`.
 *
 * @example
 * expect([{ id: 1 }, { id: 2 }]).toContainEqual({ id: 2 });
 */
export const toContainEqual: Matcher = matcher({
  takes: { received: something },
  check: checkIterable,
  prepare: (value, args) => ({
    value,
    candidates: new Candidates(open(value).items, args[0], EQUAL),
  }),
  test: ({ candidates }) => candidates.hasEqual(),
  explain: ({ value, candidates }) => explainEqualItem(value, candidates),
  audit: ({ candidates }) =>
    auditCandidates(candidates, (item, index) => auditComparison(item, { path: [index] })),
  hint: () => ({ comment: 'deep equality' }),
});

function open(value: NonNullable<unknown>): Container {
  if (isArray(value) && value.length > MAX_SPREAD && !isDense(value)) {
    // One `undefined` stands for all the holes.
    return { value, items: [...withoutHoles(value), undefined] };
  }
  const { [ITERATOR]: iterate } = value as Partial<Iterable<unknown>>;
  // A copy has `undefined` in the holes, and reads each item once.
  if (isArray(value) && iterate === ARRAY_ITERATOR) return { value, items: [...value] };
  // Either `checkIterable` has passed, or this is Jest 29, which also accepts an array-like value.
  const iterable = value as Iterable<unknown>;
  return {
    value,
    items: iterate === undefined || isArray(value) ? Array.from(iterable) : itemsOf(iterable),
  };
}

function explainEqualItem(value: unknown, candidates: Candidates): Part[] {
  const { all: items, expected } = candidates;
  if (items.length === 0)
    return [...rowsOf({ value, items }, expected, -1), difference('missing', expected, undefined)];
  const { index, near } = pickCandidate(candidates);
  const path = [isArray(value) ? index : new Position(index)];
  const isOutstanding = near.length === 1 || items.length === 1;
  const isSmall = print.wholeIfSmall(expected, 100) !== undefined;
  const isWhole = print.wholeIfSmall(items) !== undefined;
  // Small items that are all equally far off are listed side by side, without differences.
  const isSilent = isObject(expected) ? isSmall && !isOutstanding : isWhole || near.length !== 1;
  const { received, note: shortening } = print.candidatesFor(expected, items);
  const label = isArray(value) ? 'Received array' : 'Received items';
  return [
    note(`No item is equal.${isSilent ? '' : ` ${standingOf(index, near, items.length)}`}`),
    negatedNote(`The item at index ${index} is equal.`),
    differencesOf(candidates.at(index), { path, isDetail: true, isSilent }),
    expectedRow('Expected value', expected),
    ...(isSilent || isWhole
      ? [receivedRow(shortening ? `${label}, in part` : label, received)]
      : [receivedRow(`Item ${index}`, items[index])]),
  ];
}

function standingOf(index: number, near: readonly number[], total: number): string {
  if (total === 1) return 'There is only one.';
  if (near.length === 1)
    return `Of ${print.count(total, 'item')}, the nearest is at index ${index}.`;
  return near.length === 0
    ? `Of ${print.count(total, 'item')}, none is near. This is how the one at index ${index} differs.`
    : `Of ${print.count(total, 'item')}, several are equally near, such as the one at index ${index}.`;
}

function rowsOf({ value, items }: Container, expected: unknown, index: number): Part[] {
  return [
    expectedRow('Expected value', expected),
    isArray(value) ? receivedRow('Received array', value) : receivedRow('Received items', items),
    ...(index === -1 ? [] : [receivedRow('Found at index', index)]),
  ];
}

function checkIterable(received: NonNullable<unknown>): Misuse | undefined {
  const iterate = attempt(() => (received as Partial<Iterable<unknown>>)[ITERATOR]);
  if (typeof iterate === 'function' || host.jestMajor < 30) return undefined;
  return {
    what: 'received value',
    must: 'be a string, an array or another iterable',
    value: received,
  };
}
