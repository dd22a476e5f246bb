import type { Loose } from '@tellwhy/mock';

/** Any value. It is spelled out, so that the parameter of a predicate gets a type at any depth. */
export type Spec =
  | ((value: Loose) => unknown)
  | readonly Spec[]
  | { readonly [key: string]: Spec }
  | NonNullable<unknown>
  | null
  | undefined;

/**
 * The matchers of a chain. `R` is what they return, and `T` the received type. Merge custom ones in:
 *
 * @example
 * declare module 'tellwhy' {
 *   interface Matchers<R> { toBeEven(): R }
 * }
 */
export interface Matchers<R, T = unknown> {
  /** The two are the same value, as `Object.is` sees it. */
  toBe<E = Loose>(expected: E): R;
  /** The two have equal contents. Classes, holes and keys that hold `undefined` do not count. */
  toEqual<E = Loose>(expected: E): R;
  /** Like `toEqual`, but classes, holes and keys that hold `undefined` count. */
  toStrictEqual<E = Loose>(expected: E): R;
  /** The value has every key of the pattern, at any depth. */
  toMatchObject<E extends NonNullable<unknown> = Loose>(pattern: E): R;
  /** The path exists, and leads to an equal value if one is given. */
  toHaveProperty<E = Loose>(path: string | readonly Loose[], value?: E): R;

  toBeDefined(): R;
  toBeUndefined(): R;
  toBeNull(): R;
  /** The value is `null` or `undefined`. */
  toBeNullable(): R;
  toBeNaN(): R;
  toBeTruthy(): R;
  toBeFalsy(): R;
  toBeInstanceOf<E = Loose>(type: E): R;

  toBeTypeOf(
    type:
      | 'bigint'
      | 'boolean'
      | 'function'
      | 'number'
      | 'object'
      | 'string'
      | 'symbol'
      | 'undefined',
  ): R;
  /** The value equals one of the options. */
  toBeOneOf<E = Loose>(options: readonly E[] | ReadonlySet<E>): R;
  /** A predicate returns a truthy value, or the value fits a partial specification. */
  toSatisfy<E = Loose>(spec: ((value: E) => unknown) | Spec, message?: string): R;

  toBeGreaterThan(expected: number | bigint): R;
  toBeGreaterThanOrEqual(expected: number | bigint): R;
  toBeLessThan(expected: number | bigint): R;
  toBeLessThanOrEqual(expected: number | bigint): R;
  /** The numbers agree to `digits` places after the point, two by default. */
  toBeCloseTo(expected: number, digits?: number): R;

  toHaveLength(length: number): R;
  /** The string contains a substring, or a match of a regular expression. */
  toMatch(pattern: string | RegExp): R;
  /** The string has a substring, or the iterable has this very item. */
  toContain<E = Loose>(item: E): R;
  /** The iterable has an equal item. */
  toContainEqual<E = Loose>(item: E): R;

  /** The function throws. Describe the error by a substring, a pattern, a class, an error or a matcher. */
  toThrow(expected?: unknown): R;

  toHaveBeenCalled(): R;
  toHaveBeenCalledTimes(times: number): R;
  toHaveBeenCalledWith<E extends Loose[]>(...args: E): R;
  toHaveBeenLastCalledWith<E extends Loose[]>(...args: E): R;
  /** The first call is number 1. */
  toHaveBeenNthCalledWith<E extends Loose[]>(nth: number, ...args: E): R;
  toHaveBeenCalledOnce(): R;
  toHaveBeenCalledExactlyOnceWith<E extends Loose[]>(...args: E): R;
  /** The first call of this mock came before the first of `other`. */
  toHaveBeenCalledBefore(other: object, mustBeCalled?: boolean): R;
  toHaveBeenCalledAfter(other: object, mustBeCalled?: boolean): R;
  toHaveResolved(): R;
  toHaveResolvedTimes(times: number): R;
  toHaveResolvedWith<E = Loose>(value?: E): R;
  toHaveLastResolvedWith<E = Loose>(value?: E): R;
  toHaveNthResolvedWith<E = Loose>(nth: number, value?: E): R;
  toHaveReturned(): R;
  toHaveReturnedTimes(times: number): R;
  toHaveReturnedWith<E = Loose>(value?: E): R;
  toHaveLastReturnedWith<E = Loose>(value?: E): R;
  toHaveNthReturnedWith<E = Loose>(nth: number, value?: E): R;

  toMatchSnapshot(hint?: string): R;
  toMatchSnapshot<E extends object = Loose>(properties: Partial<E>, hint?: string): R;
  toMatchInlineSnapshot(snapshot?: string): R;
  toMatchInlineSnapshot<E extends object = Loose>(properties: Partial<E>, snapshot?: string): R;
  /**
   * Compares the value with the contents of a file. The path is relative to the folder of the test
   * file.
   */
  toMatchFileSnapshot(path: string, hint?: string): R;
  toThrowErrorMatchingSnapshot(hint?: string): R;
  toThrowErrorMatchingInlineSnapshot(snapshot?: string): R;

  // The names that Jest 29 had.
  lastCalledWith: Matchers<R, T>['toHaveBeenLastCalledWith'];
  lastReturnedWith: Matchers<R, T>['toHaveLastReturnedWith'];
  nthCalledWith: Matchers<R, T>['toHaveBeenNthCalledWith'];
  nthReturnedWith: Matchers<R, T>['toHaveNthReturnedWith'];
  toBeCalled: Matchers<R, T>['toHaveBeenCalled'];
  toBeCalledTimes: Matchers<R, T>['toHaveBeenCalledTimes'];
  toBeCalledWith: Matchers<R, T>['toHaveBeenCalledWith'];
  toReturn: Matchers<R, T>['toHaveReturned'];
  toReturnTimes: Matchers<R, T>['toHaveReturnedTimes'];
  toReturnWith: Matchers<R, T>['toHaveReturnedWith'];
  toThrowError: Matchers<R, T>['toThrow'];

  /**
   * This never exists at run time. It keeps `T` in use for declarations that merge with this one.
   */
  readonly '~received'?: T;
}
