import { isThenable } from '@tellwhy/equality/values';
import { endTestFiles, isReported, noteTestFile } from '@tellwhy/journal';
import { noteFailures } from '../lifecycle/noting.ts';
import { currentFile, type Task, titlesOf } from './host.ts';

/** Writes the failures of one try to the journal, unless another try follows. */
export function noteTry(task: Task, running: object, thrown: readonly unknown[]): void {
  const isLast = (task.result.retryCount ?? 0) >= (task.retry ?? 0);
  if (isLast)
    noteFailures({ file: task.file.filepath, name: titlesOf(task).join(' ') }, thrown, running);
}

/**
 * Calls the function of a suite or of its hook, and notes a failure. Bun has no event for those
 * failures.
 */
export function notingFailure<T>(titles: readonly string[], action: () => T): T {
  if (!isReported) return action();
  const file = currentFile();
  const fail = (thrown: unknown): never => {
    noteFailures({ file, name: titles.join(' ') || undefined }, [thrown]);
    throw thrown;
  };
  try {
    const result = action();
    return isThenable(result) ? (result.then(undefined, fail) as T) : result;
  } catch (thrown) {
    return fail(thrown);
  }
}

/** Watches which test files Bun loads. The function that is returned notes those that did not load. */
export function watchLoading(): (hasRun: (file: string) => boolean) => Promise<void> {
  const files = new Set<string>();
  const onResolve = ({ path, importer }: { path: string; importer: string }): undefined => {
    if (importer !== '' || path !== currentFile()) return;
    files.add(path);
    noteTestFile(path);
  };
  Reflect.get(globalThis, 'Bun').plugin({
    setup: (builder: { onResolve(where: object, hook: typeof onResolve): void }): void =>
      builder.onResolve({ filter: /./ }, onResolve),
  });
  return async (hasRun) => {
    for (const file of files) {
      // A module that has thrown is not run again, and gives the same error.
      if (!hasRun(file) && !(file in require.cache))
        await import(file).catch((thrown) => noteFailures({ file }, [thrown]));
    }
    endTestFiles();
  };
}
