import {
  EQUAL,
  isArray,
  isObject,
  MATCH_OBJECT,
  plainVerdict,
  type Rules,
  STRICT_EQUAL,
  tagOf,
} from '@tellwhy/equality';
import { builtIns, misuseOf } from '@tellwhy/expect';
import { isMockFunction } from '@tellwhy/mock';
import { askFunctionMatcher } from './runner.ts';

/** The verdict where Vitest is certain to agree with it, and else `undefined`. */
export type PlainTest = (received: unknown, args: readonly unknown[]) => boolean | undefined;

type Condition = (received: unknown, args: readonly unknown[]) => boolean;

const always: Condition = () => true;
const onMock: Condition = (received) => typeof received === 'function' && isMockFunction(received);

/** When Jest's test is also Vitest's, given that the arguments pass Jest's checks. */
const SHARED: Record<string, Condition> = {
  toBe: always,
  toBeDefined: always,
  toBeUndefined: always,
  toBeNull: always,
  toBeNaN: always,
  toBeNullable: always,
  toBeTypeOf: always,
  toBeTruthy: always,
  toBeFalsy: always,
  toBeGreaterThan: always,
  toBeGreaterThanOrEqual: always,
  toBeLessThan: always,
  toBeLessThanOrEqual: always,
  toBeCloseTo: (_, [, digits]) => digits === undefined || typeof digits === 'number',
  toBeInstanceOf: (_, [type]) => isObject(Reflect.get(Object(type), 'prototype')),
  toHaveLength: (received) => typeof received === 'string' || isArray(received),
  toMatch: (_, [pattern]) => typeof pattern === 'string' || tagOf(pattern) === '[object RegExp]',
  toContain: (received) => typeof received === 'string' || isArray(received),
  toHaveBeenCalled: onMock,
  toHaveBeenCalledOnce: onMock,
  toHaveBeenCalledTimes: onMock,
};

/** The tests that spare a call of Vitest's matcher. `testers` is Vitest's own list, which grows. */
export function plainTests(testers: readonly unknown[]): Record<string, PlainTest | undefined> {
  const compare = (received: unknown, expected: unknown, rules: Rules): boolean | undefined =>
    testers.length === 0 || (testers.length === 1 && testers[0] === askFunctionMatcher)
      ? plainVerdict(received, expected, rules)
      : undefined;

  const calledWith: PlainTest = (mock, args) => {
    if (typeof mock !== 'function' || !isMockFunction(mock)) return undefined;
    for (const call of mock.mock.calls) {
      const verdict = call.length === args.length && compare(call, args, EQUAL);
      if (verdict !== false) return verdict;
    }
    return false;
  };

  return {
    ...Object.fromEntries(
      Object.entries(SHARED).map(([name, when]) => [name, sharedTest(name, when)]),
    ),
    toEqual: (received, [expected]) => compare(received, expected, EQUAL),
    toStrictEqual: (received, [expected]) => compare(received, expected, STRICT_EQUAL),
    toMatchObject: (received, [pattern]) =>
      isObject(received) && isObject(pattern)
        ? compare(received, pattern, MATCH_OBJECT)
        : undefined,
    toHaveBeenCalledWith: calledWith,
    // Vitest has no verdict on a specification.
    toSatisfy: (received, args) =>
      typeof args[0] === 'function' ? undefined : builtIns.toSatisfy.test(received, args[0], args),
  };
}

function sharedTest(name: string, when: Condition): PlainTest {
  const matcher = builtIns[name];
  return (received, args) => {
    try {
      if (misuseOf(matcher, received, args, false) !== undefined || !when(received, args))
        return undefined;
      return matcher.test(matcher.look ? matcher.look(received, false) : received, args[0], args);
    } catch {
      return undefined;
    }
  };
}
