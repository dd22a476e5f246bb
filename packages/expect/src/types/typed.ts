import type { AsymmetricMatcher } from '@tellwhy/asymmetric';
import type { Loose, MockInstance } from '@tellwhy/mock';
import type { AllMatchers, Expect, PollOptions, Statics } from './expect.ts';

type AnyFunction = (...args: Loose) => Loose;
type Whole = AnyFunction | Date | RegExp | Error | ArrayBufferView | PromiseLike<unknown>;

/** A `T`, in which a matcher may stand in for any part. */
type Like<T> =
  | AsymmetricMatcher
  | T
  | (T extends Whole
      ? never
      : T extends ReadonlyMap<infer K, infer V>
        ? ReadonlyMap<Like<K>, Like<V>>
        : T extends ReadonlySet<infer M>
          ? ReadonlySet<Like<M>>
          : T extends readonly unknown[]
            ? { readonly [I in keyof T]: Like<T[I]> }
            : T extends object
              ? // `toEqual` does not look at methods, so a plain object may leave them out.
                { [K in keyof T as T[K] extends AnyFunction ? never : K]: Like<T[K]> } & {
                  [K in keyof T as T[K] extends AnyFunction ? K : never]?: Like<T[K]>;
                }
              : never);

/** Like `Like<T>`, but with every key optional. */
type Pattern<T> =
  | AsymmetricMatcher
  | (T extends Whole | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? Like<T> | (T extends Error ? Patterns<T> : never)
      : T extends readonly unknown[]
        ? { readonly [I in keyof T]: Pattern<T[I]> }
        : T extends object
          ? Patterns<T>
          : T);

type Patterns<T> = { [K in keyof T]?: Pattern<T[K]> };

type Signature<T> = T extends MockInstance<infer F> ? F : T extends AnyFunction ? T : AnyFunction;
type ArgumentsOf<T> = Likes<Parameters<Signature<T>>>;
type Likes<List extends readonly unknown[]> = { [I in keyof List]: Like<List[I]> };
type ResultOf<T> = ReturnType<Signature<T>>;
type ItemOf<T> = T extends string ? string : T extends Iterable<infer Item> ? Item : unknown;

/** The matchers whose arguments follow from the received type `T`. */
interface Checked<R, T> {
  toBe(expected: T): R;
  toEqual(expected: Like<T>): R;
  toStrictEqual(expected: Like<T>): R;
  toMatchObject(pattern: unknown extends T ? object : Pattern<NonNullable<T>>): R;
  toBeOneOf(options: readonly Like<T>[] | ReadonlySet<Like<T>>): R;
  toContain(item: ItemOf<T>): R;
  toContainEqual(item: Like<ItemOf<T>>): R;
  toHaveBeenCalledWith(...args: ArgumentsOf<T>): R;
  toHaveBeenCalledExactlyOnceWith(...args: ArgumentsOf<T>): R;
  toHaveBeenLastCalledWith(...args: ArgumentsOf<T>): R;
  toHaveBeenNthCalledWith(nth: number, ...args: ArgumentsOf<T>): R;
  toHaveReturnedWith(value: Like<ResultOf<T>>): R;
  toHaveLastReturnedWith(value: Like<ResultOf<T>>): R;
  toHaveNthReturnedWith(nth: number, value: Like<ResultOf<T>>): R;
  toHaveResolvedWith(value: Like<Awaited<ResultOf<T>>>): R;
  toHaveLastResolvedWith(value: Like<Awaited<ResultOf<T>>>): R;
  toHaveNthResolvedWith(nth: number, value: Like<Awaited<ResultOf<T>>>): R;
}

type TypedMatchers<R, T> = Checked<R, T> & Omit<AllMatchers<R, T>, keyof Checked<R, T>>;
type Negatable<R, T> = TypedMatchers<R, T> & { not: TypedMatchers<R, T> };

type TypedAssertion<T> = Negatable<void, T> & {
  resolves: Negatable<Promise<void>, Awaited<T extends AnyFunction ? ReturnType<T> : T>>;
  rejects: Negatable<Promise<void>, unknown>;
};

/** An `expect` whose matchers take only what could equal the received type. */
export type TypedExpect = (<T>(received: T, message?: string) => TypedAssertion<T>) &
  Omit<Expect, 'soft' | 'poll' | 'assert'> & {
    assert: Statics['assert'];
    soft<T>(received: T, message?: string): TypedAssertion<T>;
    poll<T>(read: () => T, options?: PollOptions): Negatable<Promise<void>, Awaited<T>>;
  };
