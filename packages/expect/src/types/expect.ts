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

type AllMatchers<R, T> = Matchers<R, T> & jest.Matchers<R, T>;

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
  closeTo(expected: number, digits?: number): Loose;
  objectContaining<E = Loose>(fields: E): Loose;
  stringContaining(text: string): Loose;
  stringMatching(pattern: string | RegExp): Loose;
}

/** Without the call signature of `@types/jest`, and without what is declared below. */
type JestExtras = Omit<jest.Expect, keyof Statics | keyof AsymmetricMatchers>;

interface Statics {
  any(type: unknown): Loose;
  anything(): Loose;
  not: AsymmetricMatchers & jest.InverseAsymmetricMatchers;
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

export type Expect = (<T = unknown>(received: T) => Assertion<T>) &
  Statics &
  AsymmetricMatchers &
  JestExtras;
