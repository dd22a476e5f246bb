import type * as nodeAssert from 'node:assert';

// biome-ignore lint/suspicious/noExplicitAny: each library has types of its own, and one workload runs them all.
export type Loose = any;

/** A library with an `expect` and mocks. */
export interface Library {
  readonly expect: Loose;
  readonly fn: Loose;
}

/** One operation. `turn` counts up, so that no compiler can take the values for constants. */
export type Operation = (turn: number) => unknown;

/** Makes the data, and gives the operation. With `isEqual` off, that must fail. */
export type Setup<L> = (library: L, isEqual: boolean) => Operation;

export interface Workload {
  readonly name: string;
  /** The operation is timed on unequal values, up to the reading of its message. */
  readonly isFailure?: boolean;
  /**
   * Leaves the row out of the geometric mean, which covers the same rows in every release so that
   * it can be compared.
   */
  readonly isOutsideMean?: boolean;
  readonly isAsync?: boolean;
  /** The bare comparison of `floor.ts` can run it. */
  readonly hasFloor?: boolean;
  readonly withExpect: Setup<Library>;
  /** Absent where `node:assert` has nothing like it. */
  readonly withAssert?: Setup<typeof nodeAssert>;
}
