import { prototypeOf } from '@tellwhy/equality';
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
