import { attempt, globalState } from '@tellwhy/equality/runtime';

/** What a runner tells of a test. Without a name it stands for its file. */
export interface TestFacts {
  readonly file: string;
  readonly name?: string;
  readonly declaredAt?: { readonly path: string; readonly line: number; readonly column: number };
  /** In milliseconds. */
  readonly timeout?: number;
  /** Whether the test is meant to fail. */
  readonly isFailing?: boolean;
}

/** One try of one test in a watched run. A watcher keeps what it learns of it in a WeakMap. */
export interface WatchedTest extends TestFacts {
  isRunning: boolean;
}

/** Something that watches each test, such as the trail of `tellwhy explain`. */
export interface Watcher {
  begin(test: WatchedTest): void;
  end(test: WatchedTest, hasPassed: boolean): void;
}

/** Gives the runner's own object for the test that started the running code, if any did. */
type Starter = () => object | undefined;

const state = globalState('watchedTests', () => ({
  watchers: [] as Watcher[],
  byKey: new WeakMap<object, WatchedTest>(),
  running: new Set<WatchedTest>(),
  starter: (() => undefined) as Starter,
  hasUnseenTests: false,
}));

export function followTests(starter: Starter, watchers: Watcher[]): void {
  Object.assign(state, { starter, watchers });
}

/**
 * Call this for a runner that starts concurrent tests before it announces them. Code that no known
 * test has started then belongs to no test.
 */
export function expectUnseenTests(): void {
  state.hasUnseenTests = true;
}

/** `key` is the runner's own object for the test. A retry begins it again. */
export function beginTest(key: object, facts: TestFacts): void {
  const test = { ...facts, isRunning: true };
  state.byKey.set(key, test);
  state.running.add(test);
  for (const watcher of state.watchers) attempt(() => watcher.begin(test));
}

export function endTest(key: object, hasPassed: boolean): void {
  const test = state.byKey.get(key);
  if (test === undefined || !state.running.delete(test)) return;
  test.isRunning = false;
  for (const watcher of state.watchers) attempt(() => watcher.end(test, hasPassed));
}

export function testOf(key: object): WatchedTest | undefined {
  return state.byKey.get(key);
}

/**
 * The test that the running code belongs to, which may have ended. A lone test also owns the callbacks
 * of a server that a hook has started. In any doubt it returns undefined.
 */
export function currentTest(): WatchedTest | undefined {
  const key = state.starter();
  if (key !== undefined) return state.byKey.get(key);
  const [only] = state.running;
  return state.running.size === 1 && !state.hasUnseenTests ? only : undefined;
}

/** Returns undefined where tests may be running that the runner has not told of. */
export function runningTests(): WatchedTest[] | undefined {
  return state.hasUnseenTests ? undefined : [...state.running];
}
