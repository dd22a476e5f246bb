import { map } from '@tellwhy/equality/runtime';
import { type Fields, isArray, isObject } from '@tellwhy/equality/values';
import type { MockResult } from '@tellwhy/mock';

/** A mock of node:test. It records a call when that ends. */
interface NodeMock {
  readonly name: string;
  readonly mock: { readonly calls: { arguments: unknown[]; result: unknown; error: unknown }[] };
}

/** A spy, stub or fake of Sinon. */
interface SinonSpy {
  readonly displayName: string;
  readonly args: unknown[][];
  readonly returnValues: unknown[];
  readonly exceptions: unknown[];
  readonly callIds: number[];
}

/** A mock that keeps its records in another form than Jest's. */
export type OtherMock = NodeMock | SinonSpy;

export function isSinonSpy(value: unknown): value is SinonSpy {
  return typeof value === 'function' && Reflect.get(value, 'isSinonProxy') === true;
}

function isNodeMock(value: unknown): value is NodeMock {
  const mock: unknown = typeof value === 'function' && Reflect.get(value, 'mock');
  return isObject(mock) && typeof (mock as Fields).callCount === 'function' && isArray(mock.calls);
}

export function isOtherMock(value: unknown): value is OtherMock {
  return isSinonSpy(value) || isNodeMock(value);
}

export function nameOfOther(mock: OtherMock): string {
  return isSinonSpy(mock) ? mock.displayName : mock.name || 'mock.fn()';
}

export function callsOfOther(mock: OtherMock): unknown[][] {
  return isSinonSpy(mock) ? mock.args : map(mock.mock.calls, (call) => call.arguments);
}

export function resultsOfOther(mock: OtherMock): MockResult[] {
  if (!isSinonSpy(mock)) return map(mock.mock.calls, ({ result, error }) => ending(result, error));
  const { args, returnValues, exceptions } = mock;
  return Array.from(args, (_, index) =>
    index in returnValues
      ? ending(returnValues[index], exceptions[index])
      : { type: 'incomplete', value: undefined },
  );
}

/** Makes the result of a call. Neither library can tell `throw undefined` from a return. */
function ending(value: unknown, error: unknown): MockResult {
  return error === undefined ? { type: 'return', value } : { type: 'throw', value: error };
}
