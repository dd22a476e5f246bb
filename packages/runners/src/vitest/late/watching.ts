import type { Fields } from '@tellwhy/equality/values';
import { kindOfRun } from '@tellwhy/journal';
import { watch } from '@tellwhy/watch/late';
import { hostState, type Task, type Vitest } from '../host.ts';
import type { SentError } from '../terminal.ts';
import { worker } from '../worker.ts';

let watched: Vitest['vi'] | undefined;

/** Watches the tests of the file that is about to be loaded. */
export function watchTestsOfFile({ beforeEach, vi }: Vitest): void {
  if (watched !== vi) {
    watched = vi;
    watch.startWatching(startingTest, sourceMapOf);
    watchMocks(vi);
  }
  // Vitest reads this parameter's source, to tell which fixtures the hook needs.
  let isFirst = kindOfRun === 'audit';
  beforeEach(({ task }) => {
    if (isFirst) noteLeftOut(task.file);
    isFirst = false;
    begin(task);
  });
}

/** No hook runs for a test that is skipped or filtered out. */
function noteLeftOut(task: Task | undefined): void {
  for (const inner of task?.tasks ?? []) noteLeftOut(inner);
  if (task?.type === 'test' && /^(?:skip|todo)$/.test(String(task.mode)))
    watch.noteLeftOut(hostState().filepath ?? '', titlesOf(task).join(' '));
}

function startingTest(): Task | undefined {
  const task = worker.taskStorage?.getStore();
  return task?.type === 'test' ? task : undefined;
}

/** Since version 5, Vitest keeps the source map of a module out of its code. */
function sourceMapOf(path: string): string | undefined {
  return hostState().evaluatedModules?.getModuleById(path)?.meta?.sourceMap;
}

function begin(task: Task): void {
  const file = hostState().filepath ?? '';
  watch.beginTest(task, {
    file,
    name: titlesOf(task).join(' '),
    timeout: task.timeout,
    isFailing: task.fails,
  });
  // The list has the errors of earlier tries too.
  const earlier = task.result?.errors?.length ?? 0;
  // These hooks run from the last to the first.
  task.onFinished = [() => end(task, earlier), ...(task.onFinished ?? [])];
}

/**
 * Ends the watching of a test. Its errors are plain data by now, and each gets its `way` added for
 * the main process.
 */
function end(task: Task, earlier: number): void {
  const errors: (SentError & Fields)[] = task.result?.errors?.slice(earlier) ?? [];
  for (const error of errors) {
    const description = error.diffOptions?.description ?? watch.describeSent(error);
    error.diffOptions = { ...error.diffOptions, way: watch.wayTo(task, description) };
  }
  watch.endTest(task, errors.length === 0 && task.result?.state !== 'skip');
}

function titlesOf({ name = '', suite, file }: Task): string[] {
  return suite === undefined || suite === file ? [name] : [...titlesOf(suite), name];
}

/** Wraps the three functions through which Vitest makes mocks. The last is for those of `vi.mock`. */
function watchMocks(vi: Vitest['vi']): void {
  const watching = (make: unknown, isSpy: (options: Fields) => boolean) =>
    function (this: unknown, ...args: unknown[]): unknown {
      const mock = Reflect.apply(make as () => never, this, args);
      watch.watchRecords(mock, Object(mock).mock, isSpy(Object(args[0])));
      watch.watchQueue(mock);
      return mock;
    };
  vi.fn = watching(vi.fn, () => false);
  vi.spyOn = watching(vi.spyOn, () => true);
  const mocker: { spyModule?: Fields } | undefined = Reflect.get(globalThis, '__vitest_mocker__');
  if (mocker?.spyModule?.createMockInstance === undefined) return;
  const { spyModule } = mocker;
  const createMockInstance = watching(spyModule.createMockInstance, (options) =>
    Boolean(options.originalImplementation),
  );
  mocker.spyModule = { ...spyModule, createMockInstance };
}
