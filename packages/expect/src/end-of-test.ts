import { globalState } from '@tellwhy/equality/runtime';
import { session } from './state.ts';
import { takeLooseEnds } from './strict/loose-ends.ts';

interface MochaHook {
  readonly currentTest?: { readonly state?: string };
  readonly test?: { error?(error: Error): void };
}

/** Stands for the running test in a runner that has no adapter. */
const UNADAPTED = Symbol.for('tellwhy.unadapted');

const chores = globalState('chores', () => new Set<{ owner: unknown; action: () => void }>());

/** Runs `action` when the running test ends. It does nothing if no test is running. */
export function atEndOfTest(action: () => void): void {
  const test = session.runner.watchTest();
  if (test !== undefined) chores.add({ owner: test.owner, action });
}

/**
 * Runs a test's `atEndOfTest` actions, the latest first. Returns their errors, and those of its
 * loose ends.
 */
export function endTest(isOwner: (owner: unknown) => boolean): Error[] {
  const errors: Error[] = takeLooseEnds(isOwner);
  for (const chore of [...chores].reverse()) {
    if (!isOwner(chore.owner)) continue;
    chores.delete(chore);
    try {
      chore.action();
    } catch (error) {
      errors.push(error instanceof Error ? error : new Error(String(error)));
    }
  }
  return errors;
}

/**
 * Ends tests through a global `afterEach`, for a suite that only imports Tellwhy and so has no
 * adapter.
 */
export function watchWithoutAdapter(): void {
  const afterEach: unknown = Reflect.get(globalThis, 'afterEach');
  const jestState = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'))?.state;
  // Jest fails a test that adds a hook.
  const isInTest = jestState?.currentTestName !== undefined;

  if (typeof afterEach !== 'function' || isInTest || session.hasAdapter) return;
  session.hasAdapter = true;
  const { watchTest } = session.runner;
  session.runner.watchTest = () => watchTest() ?? { owner: UNADAPTED };
  afterEach(function (this: MochaHook | undefined): void {
    const [error] = endTest((owner) => owner === UNADAPTED);
    if (error === undefined || this?.currentTest?.state === 'failed') return;
    // A hook that throws would end Mocha's whole run.
    if (this?.test?.error === undefined) throw error;
    this.test.error(error);
  });
}
