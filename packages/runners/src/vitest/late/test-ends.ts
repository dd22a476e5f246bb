import { endTest } from '@tellwhy/expect';
import type { Task } from '../host.ts';

/** The hook that each test has been given. Vitest drops a test's hooks after each try. */
const hooks = new WeakMap<Task, () => void>();

/** When several tests may have begun an assertion, the set of them owns it until the last has ended. */
const groups = new Set<Set<Task>>();

/** Returns the owner of an assertion that one of `tests` has begun. It is checked once they have ended. */
export function watchTests(tests: readonly Task[]): { owner: unknown } {
  for (const test of tests) {
    const hook = hooks.get(test) ?? ((): void => end(test));
    hooks.set(test, hook);
    test.onFinished ??= [];
    if (!test.onFinished.includes(hook)) test.onFinished.push(hook);
  }
  if (tests.length === 1) return { owner: tests[0] };
  const isSame = (group: Set<Task>): boolean =>
    group.size === tests.length && tests.every((test) => group.has(test));
  const owner = [...groups].find(isSame) ?? new Set(tests);
  groups.add(owner);
  return { owner };
}

function end(test: Task): void {
  for (const group of groups) {
    group.delete(test);
    if (group.size > 0) continue;
    groups.delete(group);
    for (const error of endTest((owner) => owner === group)) failFile(test.file ?? test, error);
  }
  const [error] = endTest((owner) => owner === test);
  if (error !== undefined) throw error;
}

/**
 * Fails the file for a mistake that may belong to any of several tests. None of those tests fails.
 */
function failFile(file: Task, { name, message, stack }: Error): void {
  file.result ??= { state: 'fail' };
  file.result.state = 'fail';
  file.result.errors = [...(file.result.errors ?? []), { name, message, stack }];
}
