import { isPrimitive } from '@tellwhy/equality/values';
import type { Mock } from './types.ts';

/** True for these mocks, and for those of Jest and Vitest. */
export function isMockFunction(value: unknown): value is Mock {
  return !isPrimitive(value) && (value as Partial<Mock>)._isMockFunction === true;
}
