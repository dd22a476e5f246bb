import { needsNew } from './classes.ts';
import { createMock } from './create-mock.ts';
import type { AnyClass, AnyFunction, Loose, Maker, Mock, Mocked, MockedShallow } from './types.ts';

/** Runs when the mock is restored. A function that it returns becomes the implementation. */
type Restore = () => unknown;

/**
 * Makes a function that records its calls, and runs `implementation` if there is one.
 *
 * @example
 * const double = fn((x: number) => x * 2);
 * double(4);
 * expect(double).toHaveReturnedWith(8);
 */
export function fn<F extends AnyFunction = AnyFunction>(
  implementation?: F,
  restore?: Restore,
): Mock<F>;
export function fn<C extends AnyClass>(implementation: C, restore?: Restore): Mock<Maker<C>>;
/** The type arguments of `@types/jest`: the result, the parameters and `this`. */
export function fn<Result, Args extends Loose[], This = Loose>(
  implementation?: (this: This, ...args: Args) => Result,
  restore?: Restore,
): Mock<(...args: Args) => Result>;
export function fn(implementation?: Loose, restore?: Restore): Mock {
  const original: AnyFunction | undefined = implementation || undefined;
  const afterRestore = (): void => {
    const next = restore?.();
    // The user's `restore` is trusted to return a function of the right type.
    mock.mockImplementation(typeof next === 'function' ? (next as AnyFunction) : original);
  };
  const mock = createMock(original, typeof restore === 'function' ? afterRestore : undefined);
  if (typeof original !== 'function') return mock;
  // Libraries tell callbacks apart by their number of parameters.
  if (original.length > 0) Object.defineProperty(mock, 'length', { value: original.length });
  if (needsNew(original)) Object.assign(mock, { prototype: original.prototype });
  return mock;
}

/**
 * Returns `source`, typed as mocked. It does no mocking.
 *
 * @example
 * mocked(api).load.mockResolvedValue([]);
 */
export function mocked<T>(source: T, options?: { shallow: false }): Mocked<T>;
export function mocked<T>(source: T, options: { shallow: true }): MockedShallow<T>;
export function mocked(source: unknown): unknown {
  return source;
}
