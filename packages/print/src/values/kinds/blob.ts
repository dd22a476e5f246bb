import type { Fields } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';
import { classNamesOf, pickFields } from '../properties.ts';
import { retellBySummary } from '../retelling.ts';

/** A `Blob` or a `File`. Its bytes cannot be read synchronously. */
export const blobKind: ValueKind = {
  is: (value) =>
    classNamesOf(value).some((name) => name === 'Blob' || name === 'File') && 'slice' in value,
  show: (value, printer) => printer.record(nameOfClass(value), summaryOf(value)),
  retell: (pair) => retellBySummary(pair, summaryOf),
};

function summaryOf(blob: Fields): Fields {
  return pickFields(blob, ['name', 'type', 'size']);
}
