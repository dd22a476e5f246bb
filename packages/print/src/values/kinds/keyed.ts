import { type Finding, MapKey, Position } from '@tellwhy/equality';
import { type Fields, isArray } from '@tellwhy/equality/values';
import type { DifferingPair, ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';
import { methodOf } from '../properties.ts';
import {
  alikeButFor,
  areInside,
  differencesOfContents,
  placesBelow,
  RepeatedKey,
  renameSteps,
} from '../retelling.ts';

export const MAX_ENTRIES = 100_000;

/** `Headers`, `URLSearchParams`, `FormData`, and whatever else has the methods of a Map. */
export const keyedKind: ValueKind = {
  is: (value) =>
    ['get', 'has', 'entries', Symbol.iterator].every((key) => methodOf(value, key)) &&
    !('next' in value),
  show: (value, printer) =>
    printer.entries(
      nameOfClass(value),
      value,
      'size' in value && typeof value.size === 'number' ? value.size : undefined,
    ),
  retell: retellByKey,
};

/**
 * Restates the differences by key. The engine compares such collections by position, as Jest does.
 */
export function retellByKey(pair: DifferingPair): Finding[] | undefined {
  if (pair.both === undefined || !areInside(pair)) return undefined;
  const [expected, received] = [pair.both.expected, pair.both.received].map(valuesByKey);
  if (expected === undefined || received === undefined) return undefined;
  const isRepeated = (key: unknown): boolean =>
    [expected, received].some((side) => (side.get(key)?.length ?? 0) > 1);
  const [wanted, got] = [expected, received].map(
    (side) => new Map([...side].map(([key, all]) => [key, isRepeated(key) ? all : all[0]])),
  );
  const found = differencesOfContents(pair, wanted, got);
  if (found.length === 0) {
    return pair.found.some((one) => placesBelow(pair.place, one)[0]?.step instanceof Position)
      ? [{ kind: 'value', place: pair.place, remark: 'the same entries in another order' }]
      : alikeButFor(pair, 'the same entries');
  }
  renameSteps(found, got, (step) =>
    step instanceof MapKey && isRepeated(step.key) ? new RepeatedKey(step.key) : step,
  );
  return found;
}

function valuesByKey(collection: Fields): Map<unknown, unknown[]> | undefined {
  const values = new Map<unknown, unknown[]>();
  let room = MAX_ENTRIES;
  // The kind's `is` has checked that it is iterable.
  for (const entry of collection as unknown as Iterable<unknown>) {
    if (!isArray(entry) || room-- === 0) return undefined;
    const all = values.get(entry[0]) ?? [];
    all.push(entry[1]);
    values.set(entry[0], all);
  }
  return values;
}
