import { globalState } from '@tellwhy/equality/runtime';
import type { Mock, MockRecords } from './types.ts';

/**
 * How a runner's own `clearAllMocks`, `resetAllMocks` and `restoreAllMocks` reach Tellwhy's mocks.
 */
export interface MockRunner {
  /** Called before a mock is used, to catch up with what the runner has done since. */
  catchUp(): void;
  /** Called for each property that is replaced. */
  watchForRestore(replacement: Replacement): void;
}

/** One use of `spyOn` or `replaceProperty`. */
export interface Replacement {
  readonly object: object;
  readonly key: PropertyKey;
  isInPlace(): boolean;
  restore(): void;
}

type CallListener = (mock: Mock, records: MockRecords) => void;

/** Tells the audit of each stub that is set. */
interface StubListener {
  /** Returns what to queue in the place of `implementation`. */
  onOnce<F>(mock: object, implementation: F): F;
  onBranch(mock: object, branch: object): void;
}

export type RunnerName = 'Jest' | 'Vitest' | 'node:test' | 'Mocha' | 'Bun';

/**
 * No mock is listed here, so one that nothing else refers to can be collected. Clearing them all
 * only raises a number, and each mock notices when it is next used.
 */
interface Registry {
  clears: number;
  resets: number;
  calls: number;
  readonly restorers: Set<() => void>;
  runner: MockRunner | undefined;
  /** It is set once an adapter is on. */
  runnerName?: RunnerName;
  /** Whether every mock saves what its arguments held, which strict mode needs. */
  remembersArguments: boolean;
  /** In a watched run, it is called just after a mock has recorded a call. */
  onCall: CallListener | undefined;
  stubListener?: StubListener;
}

export const registry: Registry = globalState('mocks', () => ({
  clears: 0,
  resets: 0,
  calls: 0,
  restorers: new Set(),
  runner: undefined,
  remembersArguments: false,
  onCall: undefined,
}));

export function followRunner(runner: MockRunner): void {
  registry.runner ??= runner;
}

export function nameRunner(name: RunnerName): void {
  registry.runnerName = name;
}

export function runnerName(): RunnerName | undefined {
  return registry.runnerName;
}

export function rememberArguments(isOn: boolean): void {
  registry.remembersArguments = isOn;
}

export function listenToCalls(listener: CallListener): void {
  registry.onCall = listener;
}

export function listenToStubs(listener: StubListener): void {
  registry.stubListener = listener;
}

/** Makes every mock forget its calls. */
export function clearAllMocks(): void {
  registry.clears++;
}

/** Makes every mock forget its calls, its implementations and its name. */
export function resetAllMocks(): void {
  registry.clears++;
  registry.resets++;
}

/** Puts back every property that `spyOn` or `replaceProperty` replaced. */
export function restoreAllMocks(): void {
  for (const restore of [...registry.restorers].reverse()) restore();
}
