import { type Fields, isObject, toNumber } from '@tellwhy/equality';
import { isMockFunction, type Mock } from '@tellwhy/mock';
import type { Hint } from '@tellwhy/print';
import type { Demand, Misuse } from './matcher.ts';

/** Jasmine's spies, which Jest's call matchers accept too. */
interface JasmineSpy {
  readonly calls: { all(): { args: unknown[] }[] };
}

export type Call = readonly unknown[];

export type Spy = Mock | JasmineSpy;

export const mockFunction: Demand<Mock> = { must: 'be a mock function', holds: isMockFunction };

export const mockOrSpy: Demand<Spy> = {
  must: 'be a mock or spy function',
  holds: (value) => isMockFunction(value) || isJasmineSpy(value),
};

function isJasmineSpy(value: unknown): value is JasmineSpy {
  const calls = (value as Fields | undefined)?.calls;
  return (
    (isObject(calls) || typeof calls === 'function') &&
    ['all', 'count'].every((name) => typeof (calls as Fields)[name] === 'function')
  );
}

export function callsOf(spy: Spy): unknown[][] {
  return isJasmineSpy(spy) ? spy.calls.all().map((call) => call.args) : spy.mock.calls;
}

/** The first line calls a mock by its name. */
export function mockHint(
  ...expected: string[]
): (args: readonly unknown[], spy?: Spy) => Partial<Hint> {
  return (_, spy) => {
    if (spy === undefined) return { expected };
    return { expected, received: isJasmineSpy(spy) ? 'spy' : String(spy.getMockName()) };
  };
}

export function checkNth(_: unknown, [nth]: readonly unknown[]): Misuse | undefined {
  return Number.isSafeInteger(nth) && toNumber(nth) >= 1
    ? undefined
    : { what: 'n', must: 'be a positive integer', value: nth };
}
