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

/** Most values are plain, and need not be asked whether they are of each later kind. */
export const plainRecordKind: ValueKind = { ...recordKind, is: isClassless };
