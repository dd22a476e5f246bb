import { type Fields, isImmutable, Position } from '@tellwhy/equality';
import { token } from '../../output/token.ts';
import type { ValueKind } from '../kind.ts';
import { nameOfClass, tidyName } from '../names.ts';
import { ownValue } from '../properties.ts';
import { placesBelow } from '../retelling.ts';
import { retellByKey } from './keyed.ts';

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
    if (both === undefined || isLazy(both.expected) || isLazy(both.received)) return undefined;
    const isByPosition = found.some((one) => placesBelow(place, one)[0]?.step instanceof Position);
    return isByPosition && isKeyed(both.received) ? retellByKey(pair) : undefined;
  },
};

/** A Record may have been given a name. */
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
