import { kindOfRun } from '@tellwhy/journal';
import { noteRunnersCall } from './audit/stubs.ts';
import { replacedBuiltIn } from './built-ins.ts';
import { type AnyMock, noteCall, type Records } from './trail/mock-calls.ts';

interface CountingRecords extends Records {
  invocationCallOrder: number[];
}

const watched = new WeakSet<object>();

/**
 * Notes each call of one of Jest's or Vitest's mocks. Neither has a hook for that, but both read
 * `invocationCallOrder` just after they have recorded the arguments.
 */
export function watchRecords(mock: AnyMock, records: CountingRecords, callsThrough = false): void {
  if (
    replacedBuiltIn() !== undefined ||
    watched.has(records) ||
    !Object.getOwnPropertyDescriptor(records, 'invocationCallOrder')?.writable
  )
    return;
  watched.add(records);
  let order = records.invocationCallOrder;
  let last = records.calls[records.calls.length - 1];
  Object.defineProperty(records, 'invocationCallOrder', {
    get(): number[] {
      const args = records.calls[records.calls.length - 1];
      const isNew = args !== undefined && args !== last;
      last = args;
      if (!isNew || replacedBuiltIn() !== undefined) return order;
      if (kindOfRun === 'audit') noteRunnersCall(mock, records);
      else noteCall(mock, records, callsThrough);
      return order;
    },
    set(list: number[]): void {
      order = list;
    },
  });
}
