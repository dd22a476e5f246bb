import { globalState } from '@tellwhy/equality';
import type { Keeper } from '../keeper.ts';

/** The part of a custom matcher's `this` that the snapshot matchers use. */
export interface SnapshotContext {
  readonly isNot?: boolean;
  readonly promise?: string;
  readonly error?: Error;
  readonly expand?: boolean;
  readonly currentTestName?: string;
  readonly testPath?: string;
  dontThrow?(): void;
}

/** The same with what runners add, and do not declare. */
export interface Context extends SnapshotContext {
  readonly snapshotState?: Keeper;
  readonly testFailing?: boolean;
  /** The name by which the outermost matcher was called. */
  readonly matcherName?: string;
  currentConcurrentTestName?(): string | undefined;
  currentTestIdentity?(): unknown;
}

export interface SnapshotResult {
  pass: boolean;
  message(): string;
}

type HostMatcher = (this: SnapshotContext, ...args: unknown[]) => SnapshotResult;

/** Vitest's matchers share no state with Jest's, so inside Vitest its own do the work. */
export const hostMatchers: Partial<Record<string, HostMatcher>> = globalState(
  'snapshotMatchers',
  () => ({}),
);

export const PASS: SnapshotResult = { pass: true, message: () => '' };
