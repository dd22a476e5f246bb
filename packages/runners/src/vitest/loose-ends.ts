import { isThenable } from '@tellwhy/equality';
import {
  begin,
  type Entry,
  endTest,
  finishWhenAwaited,
  type LooseEnd,
  settings,
} from '@tellwhy/expect';
import type { Task } from './host.ts';

/** The hook that each test has been given. Vitest drops a test's hooks after each try. */
const hooks = new WeakMap<Task, () => void>();

/** In strict mode, notes that a chain still needs its matcher. Outside a test there is no end to check at. */
export function watchForMatcher(test: Task | undefined, entry: Entry): LooseEnd | undefined {
  if (settings.strict === false || test === undefined) return undefined;
  return beginIn(test, 'no-matcher', 'expect(received)', entry);
}

/** In strict mode, watches that the matcher which follows `.resolves` or `.rejects` is called and awaited. */
export function watchForAwait(
  assertion: object,
  way: string,
  test: Task | undefined,
  onCall: () => void,
): object {
  if (settings.strict === false || test === undefined) {
    onCall();
    return assertion;
  }
  const watched: object = new Proxy(assertion, {
    get(_, key): unknown {
      const member: unknown = Reflect.get(assertion, key);
      if (typeof member !== 'function') return member === assertion ? watched : member;
      return function entry(...args: unknown[]): unknown {
        onCall();
        const result: unknown = member(...args);
        if (!isThenable(result)) return result;
        return finishWhenAwaited(
          result,
          beginIn(test, 'not-awaited', `expect(received).${way}.${String(key)}()`, entry),
        );
      };
    },
  });
  return watched;
}

function beginIn(test: Task, kind: LooseEnd['kind'], heading: string, entry: Entry): LooseEnd {
  return begin({ kind, heading, ...watchTest(test) }, entry);
}

export function watchTest(test: Task): { owner: Task } {
  const hook =
    hooks.get(test) ??
    ((): void => {
      const [error] = endTest((owner) => owner === test);
      if (error !== undefined) throw error;
    });
  hooks.set(test, hook);
  test.onFinished ??= [];
  if (!test.onFinished.includes(hook)) test.onFinished.push(hook);
  return { owner: test };
}
