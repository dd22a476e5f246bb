import { type Fields, isMatcher } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { growsWhenRead, ownValue, shownKeysOf } from '../properties.ts';
import { differencesOfContents } from '../retelling.ts';
import { recordKind } from './record.ts';

/** A proxy that makes a mock for each key that is read. No later kind may ask it anything. */
export const autoMockKind: ValueKind = {
  is: (value) => isMatcher(value) && growsWhenRead(value),
  show: recordKind.show,
  // One that makes an iterator too is compared as a collection, by a `size` that it made up.
  retell: (pair) =>
    pair.both && pair.found[0].kind === 'size'
      ? differencesOfContents(pair, fieldsOf(pair.both.expected), fieldsOf(pair.both.received))
      : undefined,
  hidesFields: () => false,
};

function fieldsOf(mock: Fields): Fields {
  return Object.fromEntries(shownKeysOf(mock).map((key) => [key, ownValue(mock, key)]));
}
