import type { Candidates } from '@tellwhy/equality';
import { toNumber } from '@tellwhy/equality/runtime';
import { type Fields, isObject } from '@tellwhy/equality/values';
import { isMockFunction, type Mock, type MockResult, runnerName } from '@tellwhy/mock';
import type { Hint } from '@tellwhy/print';
import type { Demand, Misuse } from './matcher.ts';
import {
  callsOfOther,
  isOtherMock,
  nameOfOther,
  type OtherMock,
  resultsOfOther,
} from './other-mocks.ts';

/** Jasmine's spies, which Jest's call matchers accept too. */
interface JasmineSpy {
  readonly calls: { all(): { args: unknown[] }[] };
}

export type Call = readonly unknown[];

/** The calls of a mock, as candidates for the expected arguments. */
export type Calls = Candidates<Call, Call>;

export type AnyMock = Mock | OtherMock;

export type Spy = AnyMock | JasmineSpy;

export const mockFunction: Demand<AnyMock> = {
  must: 'be a mock function',
  holds: (value) => isMockFunction(value) || isOtherMock(value),
};

export const mockOrSpy: Demand<Spy> = {
  must: 'be a mock or spy function',
  holds: (value) => isMockFunction(value) || isJasmineSpy(value) || isOtherMock(value),
};

function isJasmineSpy(value: unknown): value is JasmineSpy {
  const calls = (value as Fields | undefined)?.calls;
  return (
    (isObject(calls) || typeof calls === 'function') &&
    ['all', 'count'].every((name) => typeof (calls as Fields)[name] === 'function')
  );
}

export function callsOf(spy: Spy): unknown[][] {
  if (isJasmineSpy(spy)) return spy.calls.all().map((call) => call.args);
  return isMockFunction(spy) ? spy.mock.calls : callsOfOther(spy);
}

export function returnsOf(mock: AnyMock): readonly MockResult[] {
  return isMockFunction(mock) ? mock.mock.results : resultsOfOther(mock);
}

export function nameOf(spy: Spy): string {
  if (isJasmineSpy(spy)) return 'spy';
  if (!isMockFunction(spy)) return nameOfOther(spy);
  // A mock of Bun's can have an empty name.
  const name = String(spy.getMockName()) || 'mock()';
  // Our own unnamed mocks have Jest's name in every runner, because stored snapshots depend on it.
  return name === 'jest.fn()' && runnerName() === 'Vitest' ? 'vi.fn()' : name;
}

/** Makes a `hint` that shows the mock's name in the first line. */
export function mockHint(
  ...expected: string[]
): (args: readonly unknown[], spy?: Spy) => Partial<Hint> {
  return (_, spy) => {
    if (spy === undefined) return { expected };
    return { expected, received: nameOf(spy) };
  };
}

export function checkNth(_: unknown, [nth]: readonly unknown[]): Misuse | undefined {
  return Number.isSafeInteger(nth) && toNumber(nth) >= 1
    ? undefined
    : { what: 'n', must: 'be a positive integer', value: nth };
}
