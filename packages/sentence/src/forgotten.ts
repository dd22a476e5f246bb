import type { Entry } from '@tellwhy/expect';
import { begin, finish, finishWhenAwaited, session, settings } from '@tellwhy/expect';
import type { Result } from './result.ts';

const FAULT = 'The assertion gave a promise, and the test ended without waiting for it.';

/** Fails the test if it ends without having waited for `result`. */
export function watchForReturn(result: Result, phrase: unknown, entry: Entry): void {
  const test = session.runner.watchTest();
  // With no test to fail, a failure is still an unhandled rejection.
  if (test === undefined) return;
  const heading = `expect(subject, ${typeof phrase === 'string' ? `'${phrase}'` : '…'})`;
  const end = begin({ kind: 'not-awaited', heading, owner: test.owner, fault: FAULT }, entry);
  // Forgetting an assertion that passes before its test ends does no harm, so only strict mode
  // reports it.
  result.then(() => settings.strict === true || finish(end)).markHandled();
  finishWhenAwaited(result, end);
}
