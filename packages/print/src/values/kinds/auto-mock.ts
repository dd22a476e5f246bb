import { type Fields, isMatcher } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { growsWhenRead, ownValue, shownKeysOf } from '../properties.ts';
import { differencesOfContents } from '../retelling.ts';
import { recordKind } from './record.ts';

/**
 * A Proxy that creates a mock for each key that is read. It must come before the kinds that probe
 * for keys.
 */
export const autoMockKind: ValueKind = {
  is: (value) => isMatcher(value) && growsWhenRead(value),
  show: recordKind.show,
  // If it also makes up an iterator, it is compared as a collection, by a `size` that is a mock
  // too.
  retell: (pair) =>
    pair.both && pair.found[0].kind === 'size'
      ? differencesOfContents(pair, fieldsOf(pair.both.expected), fieldsOf(pair.both.received))
      : undefined,
  hidesFields: () => false,
};

function fieldsOf(mock: Fields): Fields {
  return Object.fromEntries(shownKeysOf(mock).map((key) => [key, ownValue(mock, key)]));
}
