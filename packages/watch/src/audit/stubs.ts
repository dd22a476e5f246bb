import { attempt } from '@tellwhy/equality/runtime';
import type { Entry } from '@tellwhy/expect';
import { kindOfRun, type Suspicion } from '@tellwhy/journal';
import { saveRunnersCall } from '@tellwhy/mock';
import { tidyName } from '@tellwhy/print';
import { laterFrames } from '@tellwhy/stack';
import { currentTest } from '../tests.ts';
import type { Records } from '../trail/mock-calls.ts';
import { usersAmong } from './assertions.ts';
import { currentNotes, notesOf } from './notes.ts';

const DEPTH = 8;
const { apply, construct } = Reflect;

/** The notes of the test that last called each mock. A mock's own records may have been cleared. */
const called = new WeakMap<object, object | undefined>();

const watchedQueues = new WeakSet<object>();

export function noteCalled(mock: object): void {
  called.set(mock, currentNotes());
}

/** Notes a call that one of Jest's or Vitest's mocks has just recorded. */
export function noteRunnersCall(mock: object, records: Records): void {
  noteCalled(mock);
  attempt(() => saveRunnersCall(records));
}

/**
 * Watches the Once values of one of Jest's or Vitest's mocks. Both queue them all through
 * `mockImplementationOnce`.
 */
export function watchQueue(mock: unknown): void {
  const { mockImplementationOnce: queue } = Object(mock);
  if (kindOfRun !== 'audit' || typeof queue !== 'function' || watchedQueues.has(queue)) return;
  const watching = new Proxy(queue, {
    apply: (_, self, [given]) => apply(queue, self, [watchOnce(Object(mock), given)]),
  });
  watchedQueues.add(watching);
  Reflect.set(Object(mock), 'mockImplementationOnce', watching);
}

/** Returns what `mock` has to queue in the place of `implementation`, so that its use is seen. */
export function watchOnce<F>(mock: object, implementation: F): F {
  const owner = currentTest();
  if (!owner?.isRunning || typeof implementation !== 'function') return implementation;
  const suspicion = suspicionAt(watchOnce);
  const notes = notesOf(owner);
  let isUsed = false;
  notes.suspects.push(() => {
    // A test may set up a stub only to show that the mock is never called.
    const isMeant = notes.checked.has(mock) && called.get(mock) !== notes;
    return isUsed || isMeant ? undefined : suspicion('unused-stub', 'Once value');
  });
  const use = (): void => {
    isUsed = true;
    const user = currentTest();
    if (owner.isRunning || !user?.isRunning) return;
    const name = JSON.stringify(tidyName(owner.name ?? '', 200));
    notesOf(user).suspects.push(() => suspicion('leftover-once-value', name));
  };
  return new Proxy(implementation, {
    apply(target, self, args): unknown {
      attempt(use);
      return apply(target, self, args);
    },
    construct(target, args, newTarget): object {
      attempt(use);
      return construct(target, args, newTarget);
    },
  });
}

/** `branch` is the mock that answers the calls of `mock` with certain arguments. */
export function watchBranch(mock: object, branch: object): void {
  const notes = currentNotes();
  const suspicion = suspicionAt(watchBranch);
  notes?.suspects.push(() => {
    const isMeant = notes.checked.has(mock) && called.get(mock) !== notes;
    return called.has(branch) || isMeant ? undefined : suspicion('unused-stub', 'stub');
  });
}

/** Notes the stack now, and reads it only if a suspicion arises. */
function suspicionAt(entry: Entry): (rule: Suspicion['rule'], detail: string) => Suspicion {
  const frames = laterFrames(entry, DEPTH);
  return (rule, detail) => ({ rule, frames: usersAmong(frames()), detail });
}
