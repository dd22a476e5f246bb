import { isClassless, prototypeOf } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';

/** Any object, by its own keys. */
export const recordKind: ValueKind = {
  is: () => true,
  show(value, printer) {
    const name = prototypeOf(value) === null ? '[no prototype]' : nameOfClass(value);
    return printer.record(name === 'Object' ? '' : name, value);
  },
};

/**
 * Comes early in `KINDS`, because most values are plain objects, and need not be tested against
 * each later kind.
 */
export const plainRecordKind: ValueKind = { ...recordKind, is: isClassless };
