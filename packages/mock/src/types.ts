/// <reference lib="esnext.disposable" preserve="true" />

// biome-ignore lint/suspicious/noExplicitAny: suites written for Jest rely on an untyped mock fitting everywhere.
export type Loose = any;

export type AnyFunction = (...args: Loose) => Loose;
export type AnyClass = abstract new (...args: Loose) => Loose;

/** The result of one call of a mock. It is `incomplete` while the call runs. */
export type MockResult<Value = Loose> =
  | { type: 'incomplete'; value: undefined }
  | { type: 'return'; value: Value }
  | { type: 'throw'; value: Loose };

export type SettledResult<Value = Loose> =
  | { type: 'incomplete'; value: undefined }
  | { type: 'fulfilled'; value: Value }
  | { type: 'rejected'; value: Loose };

/** What a mock has recorded, with one entry in each list for each call. */
export interface MockRecords<F extends AnyFunction = AnyFunction> {
  calls: Parameters<F>[];
  /** The `this` of each call. */
  contexts: Loose[];
  /** The same as `contexts`, under the name that suits calls with `new`. */
  instances: Loose[];
  /** Where each call stands among the calls of all mocks. */
  invocationCallOrder: number[];
  results: MockResult<ReturnType<F>>[];
  /** Like `results`, but with what each promise has settled with instead of the promise. */
  readonly settledResults: SettledResult<Awaited<ReturnType<F>>>[];
  lastCall?: Parameters<F>;
}

/** What any of up to three overloads returns. */
type Returned<F> = F extends {
  (...args: Loose): infer First;
  (...args: Loose): infer Second;
  (...args: Loose): infer Third;
}
  ? First | Second | Third
  : F extends AnyFunction
    ? ReturnType<F>
    : never;

type Resolved<F> = Awaited<Returned<F>> | PromiseLike<Awaited<Returned<F>>>;

type Implementation<F extends AnyFunction> =
  F | ((...args: Parameters<F>) => ReturnType<F>) | (new (...args: Parameters<F>) => ReturnType<F>);

/** The methods of a mock or a spy. */
export interface MockInstance<F extends AnyFunction = AnyFunction> extends Disposable {
  _isMockFunction: true;
  mock: MockRecords<F>;
  /** The function that the mock was made from, or that the spy replaced. */
  readonly original: F | undefined;
  getMockName(): string;
  mockName(name: string): this;
  getMockImplementation(): F | undefined;
  /** What the next call will run: the first queued implementation, or else the standing one. */
  getNextImplementation(): F | undefined;
  /** Forgets the calls. */
  mockClear(): this;
  /** Forgets the calls, the implementations and the name. */
  mockReset(): this;
  /** Resets the mock, and puts back what a spy replaced. */
  mockRestore(): void;
  // The first form gives the parameters their types when `F` is generic or overloaded.
  mockImplementation(implementation: (...args: Parameters<F>) => ReturnType<F>): this;
  mockImplementation(implementation?: Implementation<F>): this;
  mockImplementationOnce(implementation: (...args: Parameters<F>) => ReturnType<F>): this;
  mockImplementationOnce(implementation?: Implementation<F>): this;
  /** Uses `implementation` until `callback` has ended. */
  withImplementation(
    implementation: Implementation<F>,
    callback: () => PromiseLike<unknown>,
  ): Promise<void>;
  withImplementation(implementation: Implementation<F>, callback: () => void): void;
  mockReturnThis(): this;
  mockReturnValue(value: Returned<F>): this;
  mockReturnValueOnce(value: Returned<F>): this;
  mockResolvedValue(value: Resolved<F>): this;
  mockResolvedValueOnce(value: Resolved<F>): this;
  mockRejectedValue(reason: unknown): this;
  mockRejectedValueOnce(reason: unknown): this;
  mockThrow(error: unknown): this;
  mockThrowOnce(error: unknown): this;
  /** Makes a call throw unless a `whenCalledWith` stub or a queued value handles it. */
  mockThrowIfUnmatched(): this;
  /** From now on, records a copy of the arguments, so that a later change to them does not show. */
  mockCopyArguments(): this;
  /** A mock that answers in place of this one when the arguments equal `args`. */
  whenCalledWith(...args: unknown[]): Mock<F>;
}

/** A function that records its calls. */
export interface Mock<F extends AnyFunction = AnyFunction> extends MockInstance<F> {
  (...args: Parameters<F>): ReturnType<F>;
  new (...args: Parameters<F>): ReturnType<F>;
}

/** A class seen as the function that makes its instances. */
export type Maker<C extends AnyClass> = (...args: ConstructorParameters<C>) => InstanceType<C>;

export type Spied<T> = T extends AnyFunction
  ? MockInstance<T>
  : T extends AnyClass
    ? MockInstance<Maker<T>>
    : never;

/** `T`, with every function in it, at any depth, typed as a mock. */
export type Mocked<T> = T extends object
  ? ([Spied<T>] extends [never] ? unknown : Spied<T>) & { [K in keyof T]: Mocked<T[K]> } & T
  : T;

/** `T`, with itself and its own methods typed as mocks. */
export type MockedShallow<T> = T extends object
  ? ([Spied<T>] extends [never] ? unknown : Spied<T>) & {
      [K in keyof T]: T[K] extends AnyFunction | AnyClass ? Spied<T[K]> & T[K] : T[K];
    } & T
  : T;

type Callable = AnyFunction | AnyClass;

/** Objects that are data, so that their own methods are not typed as mocks. */
type Data = readonly unknown[] | Date | RegExp | Promise<unknown>;

/** What `mock<T>()` gives: a `T` whose methods are mocks, the optional ones too. */
export type MockOf<T> = 0 extends 1 & T
  ? Loose
  : {
      [K in keyof T as NonNullable<T[K]> extends Callable ? K : never]-?: Spied<NonNullable<T[K]>>;
    } & T;

/**
 * What `mockDeep<T>()` returns: `MockOf` at any depth. A level is worked out only when it is read.
 */
export type DeepMockOf<T> = 0 extends 1 & T
  ? Loose
  : {
      [K in keyof T as NonNullable<T[K]> extends Data
        ? never
        : NonNullable<T[K]> extends object
          ? K
          : never]-?: DeepMember<NonNullable<T[K]>>;
    } & T;

type DeepMember<T> = T extends Callable ? Spied<T> & DeepMockOf<T> : DeepMockOf<T>;

/** Some members of a `T`, and some members of those. */
export type Parts<T> = T extends Callable | Data ? T : { [K in keyof T]?: Parts<T[K]> };

/** A property that `replaceProperty` has replaced. */
export interface Replaced<T = unknown> {
  replaceValue(value: T): this;
  restore(): void;
}
