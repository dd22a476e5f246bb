import { isMatcher } from '@tellwhy/equality';
import type { ValueKind } from '../kind.ts';
import { growsWhenRead } from '../properties.ts';
import { recordKind } from './record.ts';

/** A proxy that makes a mock for each key that is read. No later kind may ask it anything. */
export const autoMockKind: ValueKind = {
  is: (value) => isMatcher(value) && growsWhenRead(value),
  show: recordKind.show,
};
