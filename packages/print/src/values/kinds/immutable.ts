import { type Finding, MapKey } from '@tellwhy/equality';
import { type Fields, isImmutable } from '@tellwhy/equality/values';
import { token } from '../../output/token.ts';
import type { DifferingPair, ValueKind } from '../kind.ts';
import { nameOfClass, tidyName } from '../names.ts';
import { ownValue } from '../properties.ts';
import {
  areInside,
  blamesInsides,
  differencesOfContents,
  ItemOfList,
  placesBelow,
  renameSteps,
} from '../retelling.ts';
import { MAX_ENTRIES, retellByKey } from './keyed.ts';

/** The collections of Immutable.js, which Jest's rules know by their marks. */
export const immutableKind: ValueKind = {
  is: (value) =>
    ['@@__IMMUTABLE_ITERABLE__@@', '@@__IMMUTABLE_RECORD__@@'].some(
      (mark) => mark in value && value[mark] === true,
    ),
  show(value, printer) {
    if (isLazy(value)) return printer.leaf(token('Immutable.Seq [ … ]', 'class'));
    const name = `Immutable.${nameOfCollection(value)}`;
    const size = typeof value.size === 'number' ? value.size : undefined;
    return isKeyed(value)
      ? printer.entries(name, value, size)
      : printer.members(name, '[]', value, size);
  },
  retell(pair) {
    const { both, found, place } = pair;
    if (blamesInsides(pair)) return [{ kind: 'type', place }];
    if (both === undefined || isLazy(both.expected) || isLazy(both.received)) return undefined;
    const sides = [both.expected, both.received];
    if (sides.every((side) => isImmutable(side, 'LIST'))) return retellByIndex(pair, sides);
    const isByKey = found.every((one) => placesBelow(place, one)[0]?.step instanceof MapKey);
    return !isByKey && sides.every(isKeyed) ? retellByKey(pair) : undefined;
  },
};

function retellByIndex(pair: DifferingPair, lists: readonly Fields[]): Finding[] | undefined {
  if (!areInside(pair) || lists.some(({ size }) => Number(size) > MAX_ENTRIES)) return undefined;
  // A List is iterable.
  const [expected, received] = lists.map((list) => [...(list as unknown as Iterable<unknown>)]);
  const found = differencesOfContents(pair, expected, received);
  renameSteps(found, received, (step) => (typeof step === 'number' ? new ItemOfList(step) : step));
  return found;
}

/** Returns the name of the collection's class, or the name that a Record was given. */
function nameOfCollection(value: Fields): string {
  const given = ownValue(value.constructor, 'displayName');
  return typeof given === 'string' ? tidyName(given) : nameOfClass(value);
}

function isLazy(value: Fields): boolean {
  return isImmutable(value, 'SEQ') && typeof value.size !== 'number';
}

function isKeyed(value: Fields): boolean {
  return isImmutable(value, 'KEYED') || isImmutable(value, 'RECORD');
}
