import { globalState } from '@tellwhy/equality/runtime';
import { isArray, SavedValue, tagOf } from '@tellwhy/equality/values';
import { registry } from './registry.ts';
import { saveArguments } from './saved-arguments.ts';
import type { Loose, MockRecords, MockResult, SettledResult } from './types.ts';

/** How the promise of each result has settled. */
const settlements = globalState('settlements', () => new WeakMap<object, SettledResult>());

class Records {
  calls = [];
  contexts = [];
  instances = [];
  invocationCallOrder = [];
  results: MockResult[] = [];

  get settledResults(): SettledResult[] {
    return this.results.map(settledOf);
  }
}

// Without a `constructor`, a mock's records still equal those of Jest's, which are a plain object.
Reflect.deleteProperty(Records.prototype, 'constructor');

export function emptyRecords(): MockRecords {
  return new Records();
}

/** Adds a call, and returns its index. */
export function record(
  records: MockRecords,
  context: unknown,
  args: unknown[],
  result: Loose,
): number {
  if (registry.remembersArguments) saveArguments(records, args);
  records.calls.push(args);
  records.results.push(result);
  records.invocationCallOrder.push(++registry.calls);
  records.contexts.push(context);
  records.lastCall = args;
  return records.instances.push(context) - 1;
}

/** Brings `lastCall` up to date, because tests edit `mock.calls` by hand. */
export function withLastCall(records: MockRecords): MockRecords {
  if (records.calls.length > 0) records.lastCall = records.calls[records.calls.length - 1];
  return records;
}

export function copyOf(args: unknown[]): unknown[] {
  const copy = new SavedValue(args).copy();
  return isArray(copy) ? copy : args;
}

/**
 * Records how a returned promise settles. Other thenables are skipped, as the `then` of a query
 * builder would run its query.
 */
export function watchSettling(result: { value: unknown }): void {
  const { value: promise } = result;
  if (typeof promise !== 'object') return;
  try {
    if (tagOf(promise) !== '[object Promise]') return;
    const settle = (type: 'fulfilled' | 'rejected') => (value: unknown) =>
      settlements.set(result, { type, value });
    Promise.prototype.then.call(promise, settle('fulfilled'), settle('rejected'));
    settlements.set(result, { type: 'incomplete', value: undefined });
  } catch {
    // The value has the tag of a promise, but is not one.
  }
}

function settledOf(result: MockResult): SettledResult {
  if (result.type === 'incomplete') return { ...result };
  return (
    settlements.get(result) ?? {
      type: result.type === 'throw' ? 'rejected' : 'fulfilled',
      value: result.value,
    }
  );
}
