import type { StandardSchema } from '@tellwhy/asymmetric';
import type { Tester } from '@tellwhy/equality';
import type { Loose } from '@tellwhy/mock';
import type { CountError, MatcherState, MatchersObject } from './extend.ts';
import type { Matchers } from './matchers.ts';

declare global {
  // Libraries such as jest-dom declare their matchers here. Each must match `@types/jest` to merge.
  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: the default must be the one of `@types/jest`.
    interface Matchers<R, T = {}> {
      readonly '~types'?: [R, T];
    }
    interface Expect {}
    interface InverseAsymmetricMatchers {}
  }
}

export type AllMatchers<R, T> = Matchers<R, T> & jest.Matchers<R, T>;

type Negatable<R, T> = AllMatchers<R, T> & {
  /** Turns the matcher that follows into its opposite. */
  not: AllMatchers<R, T>;
};

export type Assertion<T = unknown> = Negatable<void, T> & {
  /** Waits for the promise, and applies the matcher to its value. Await the result. */
  resolves: Negatable<Promise<void>, T>;
  /** Waits for the promise, and applies the matcher to its reason. Await the result. */
  rejects: Negatable<Promise<void>, T>;
};

/** The asymmetric matchers, each of which also has a `not` form. Merge custom ones in here. */
export interface AsymmetricMatchers {
  arrayContaining<E = Loose>(items: readonly E[]): Loose;
  arrayOf<E = Loose>(item: E): Loose;
  /** An array of these items and no others, in any order. */
  arrayInAnyOrder<E = Loose>(items: readonly E[]): Loose;
  /** An equal structure, in which each number may be off by `tolerance`. */
  approximately<E = Loose>(expected: E, tolerance?: number): Loose;
  /** An equal value, by the rules of `toStrictEqual`. */
  strictlyEqualTo<E = Loose>(expected: E): Loose;
  schemaMatching(schema: StandardSchema): Loose;
  closeTo(expected: number, digits?: number): Loose;
  objectContaining<E = Loose>(fields: E): Loose;
  stringContaining(text: string): Loose;
  stringMatching(pattern: string | RegExp): Loose;
}

export interface PollOptions {
  /** The pause between tries, in milliseconds. The default is 50. */
  interval?: number;
  /** When to give up, in milliseconds. The default is 1000. */
  timeout?: number;
  message?: string;
}

/** Every matcher of the chain, as an asymmetric matcher. */
export type AsymmetricForms = Omit<Matchers<Loose>, `${string}Snapshot` | `~${string}`>;

/**
 * What other libraries have added to `jest.Expect`, without its call signature and what is declared
 * below.
 */
type JestExtras = Omit<jest.Expect, keyof Statics | keyof AsymmetricMatchers>;

export interface Statics {
  any(type: unknown): Loose;
  anything(): Loose;
  not: AsymmetricMatchers & AsymmetricForms & jest.InverseAsymmetricMatchers;
  /** Like `expect`, but the test goes on after a failure, and fails when it ends. */
  soft<T = unknown>(received: T, message?: string): Assertion<T>;
  /** Calls `read` until the matcher passes on its result. Await the matcher. */
  poll<T = unknown>(read: () => T, options?: PollOptions): Negatable<Promise<void>, Awaited<T>>;
  /** Fails unless the condition is truthy, and narrows types by it. */
  assert(condition: unknown, message?: string): asserts condition;
  /** Fails at once. */
  unreachable(what?: string): never;
  /** Adds matchers, in their chained and their asymmetric form. */
  extend(matchers: MatchersObject): void;
  /** Adds functions that decide whether two values are equal, in every matcher that compares. */
  addEqualityTesters(testers: Tester[]): void;
  addSnapshotSerializer(serializer: { test(value: Loose): boolean } & Record<string, Loose>): void;
  /** Fails the test unless it makes exactly `count` assertions. */
  assertions(count: number): void;
  /** Fails the test unless it makes an assertion. */
  hasAssertions(): void;
  extractExpectedAssertionsErrors(): CountError[];
  getState(): MatcherState;
  setState(state: Partial<MatcherState>): void;
}

export type Expect = (<T = unknown>(received: T, message?: string) => Assertion<T>) &
  Statics &
  AsymmetricForms &
  AsymmetricMatchers &
  JestExtras;
