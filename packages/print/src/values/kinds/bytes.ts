import { bytesOf, isArrayBuffer, isTypedArray } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';

export const bytesKind: ValueKind = {
  is: (value) => ArrayBuffer.isView(value) || isArrayBuffer(value),
  show(value, printer) {
    // A value that is not a typed array is an ArrayBuffer or a DataView.
    const items = isTypedArray(value) ? value : bytesOf(value as unknown as ArrayBufferView);
    return printer.members(nameOfClass(value), '[]', items, items.length);
  },
};
