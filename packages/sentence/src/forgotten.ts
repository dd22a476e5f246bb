import type { Entry } from '@tellwhy/expect';
import {
  begin,
  finish,
  finishWhenAwaited,
  session,
  settings,
  takeLooseEnds,
} from '@tellwhy/expect';
import type { Result } from './result.ts';

interface MochaHook {
  readonly currentTest?: { readonly state?: string };
  readonly test?: { error?(error: Error): void };
}

/** Stands for the running test in a runner that has no adapter. */
const UNADAPTED = Symbol('unadapted');

const FAULT = 'The assertion gave a promise, and the test ended without waiting for it.';

let hasOwnHook = false;

/** A suite that has only changed its import has no adapter, and is checked through `afterEach`. */
export function watchWithoutAdapter(): void {
  const afterEach: unknown = Reflect.get(globalThis, 'afterEach');
  const jestState = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'))?.state;
  // Jest fails a test that adds a hook.
  const isInTest = jestState?.currentTestName !== undefined;
  if (typeof afterEach !== 'function' || isInTest || session.hasRunner || session.begin) return;
  hasOwnHook = true;
  afterEach(function (this: MochaHook | undefined): void {
    const [error] = takeLooseEnds((owner) => owner === UNADAPTED);
    if (error === undefined || this?.currentTest?.state === 'failed') return;
    // A hook that throws would end Mocha's whole run.
    if (this?.test?.error === undefined) throw error;
    this.test.error(error);
  });
}

/** Fails the test if it ends without having waited for `result`. */
export function watchForReturn(result: Result, phrase: unknown, entry: Entry): void {
  const test = session.runner.watchTest() ?? (hasOwnHook ? { owner: UNADAPTED } : undefined);
  // With no test to fail, a failure is still an unhandled rejection.
  if (test === undefined) return;
  const heading = `expect(subject, ${typeof phrase === 'string' ? `'${phrase}'` : '…'})`;
  const end = begin({ kind: 'not-awaited', heading, owner: test.owner, fault: FAULT }, entry);
  // One that has held by the end of its test was forgotten without harm. Only strict mode minds.
  result.then(() => settings.strict === true || finish(end)).markHandled();
  finishWhenAwaited(result, end);
}
