import { isWatched } from '@tellwhy/journal';
import { currentTest, hostState, type Task } from './host.ts';
import { isStrict, worker } from './worker.ts';

// Vitest's idea of the current test is the one that began last, and it has none once any test has
// ended. This file finds the test that is really making an assertion.

const overlappingByFile = new WeakMap<Task, Task[]>();

/**
 * In a watched run, puts each test into `taskStorage`, and in strict mode each concurrent one.
 * Vitest sets `current` at the start of
 * the function that runs a task, so a setter on it reaches the test's body and its hooks.
 */
export function followConcurrentTests(): void {
  const state = hostState();
  let { current } = state;
  Object.defineProperty(state, 'current', {
    get: () => current,
    set(task: Task | undefined): void {
      current = task;
      if (isWatched) worker.taskStorage?.enterWith(task);
      // An `AsyncLocalStorage` slows every promise down, so a file without concurrent tests does
      // not start it.
      if (overlappingIn(task?.file).length === 0) return;
      if (isStrict() || worker.taskStorage?.getStore()) worker.taskStorage?.enterWith(task);
    },
    configurable: true,
    enumerable: true,
  });
}

/** The tests that the running code may belong to: one where that is known, and none outside a test. */
export function possibleCallers(test: Task | undefined = currentTest()): readonly Task[] {
  const concurrent = runningConcurrently();
  if (concurrent.length === 0) return test === undefined ? [] : [test];
  const carried = worker.taskStorage?.getStore();
  if (carried !== undefined && concurrent.includes(carried)) return [carried];
  // A `beforeAll` or an `afterAll` may run beside the tests of another suite.
  return carried === undefined || carried.type === 'test' ? concurrent : [];
}

/** The name of the test that is making an assertion, unless that is in doubt. */
export function callerName(): string | undefined {
  if (runningConcurrently().length === 0) return worker.vitest.expect.getState().currentTestName;
  const tests = possibleCallers();
  if (tests.length !== 1) return undefined;
  const names: unknown[] = [];
  for (let task: Task | undefined = tests[0]; task && task !== task.file; task = task.suite)
    names.unshift(task.name);
  return names.join(' > ');
}

function runningConcurrently(): Task[] {
  return overlappingIn(hostState().current?.file).filter(
    ({ result }) => result?.startTime !== undefined && result.duration === undefined,
  );
}

/** The tests of a file that may run beside another. A file has no tasks until it has been collected. */
function overlappingIn(file: Task | undefined): readonly Task[] {
  if (!file?.tasks?.length) return [];
  const tests = overlappingByFile.get(file) ?? overlappingBelow(file, false);
  overlappingByFile.set(file, tests);
  return tests;
}

function overlappingBelow(task: Task, isInConcurrent: boolean): Task[] {
  const overlaps = isInConcurrent || task.concurrent === true;
  return (
    task.tasks?.flatMap((child) => overlappingBelow(child, overlaps)) ?? (overlaps ? [task] : [])
  );
}
