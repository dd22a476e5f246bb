import { host } from '@tellwhy/equality/runtime';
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

/** `SnapshotContext` with the members that runners add but do not declare. */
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

/** Returns the runner's own matcher of this name, if that has to do the work, as in Vitest. */
export function hostMatcher(name: string): HostMatcher | undefined {
  return Reflect.get(host.snapshotMatchers ?? {}, name);
}

export const PASS: SnapshotResult = { pass: true, message: () => '' };
