import type { Fields } from '@tellwhy/equality/values';
import type { JournalEntry } from '@tellwhy/journal';
import type { Description } from '@tellwhy/watch';
import { watch } from '@tellwhy/watch/late';
import { type SentError, withoutColour } from './terminal.ts';

// Only Vitest's main process knows the final result of each test, and the errors between tests.

interface Result {
  readonly state: string;
  readonly errors?: readonly SentError[];
  readonly retryCount?: number;
}

/** A file, a suite or a test, as reporters get it. */
interface ReportedTask {
  readonly type: string;
  readonly name: string;
  readonly result?: Result;
  readonly tasks?: readonly ReportedTask[];
  readonly location?: { readonly line: number; readonly column: number };
}

export interface TestModule {
  readonly moduleId: string;
  readonly task: ReportedTask;
}

/** What the journal is to hold of a run that has ended. */
export function entriesOfRun(
  modules: readonly TestModule[],
  unhandled: readonly Fields[],
): JournalEntry[] {
  const ofModules = modules.flatMap(({ moduleId: path, task }): JournalEntry[] => {
    const hasEnded = !/^(?:queued|run)$/.test(task.result?.state ?? '');
    const end: JournalEntry[] = hasEnded ? [{ type: 'file-end', path }] : [];
    return [{ type: 'file', path }, ...failuresIn(task, path, []), ...end];
  });
  const between = unhandled.flatMap((error) =>
    watch.failuresOf({ file: String(error.VITEST_TEST_PATH ?? '') }, [describe(error)]),
  );
  return [...ofModules, ...between];
}

function failuresIn(task: ReportedTask, file: string, titles: readonly string[]): JournalEntry[] {
  const { result, tasks = [], location } = task;
  const inner = tasks.flatMap((child) => failuresIn(child, file, [...titles, child.name]));
  if (result?.state !== 'fail' || !result.errors?.length) return inner;
  const { errors, retryCount = 0 } = result;
  // The errors of all tries are in one list.
  const last = errors.slice(-Math.ceil(errors.length / (retryCount + 1)));
  const name = titles.length > 0 ? titles.join(' ') : undefined;
  const declaredAt = location && { path: file, ...location };
  return [...inner, ...watch.failuresOf({ file, name, declaredAt }, last.map(describe))];
}

/**
 * Tellwhy's own errors bring their description from the worker, but a hook may have added to the
 * message since.
 */
function describe(error: SentError): Description {
  const { description = watch.describeSent({ ...error }), way } = error.diffOptions ?? {};
  const { message = '' } = error;
  const isCurrent = withoutColour(description.message).includes(
    withoutColour(message).slice(0, 10_000),
  );
  return { ...description, ...way, ...(!isCurrent && { message }) };
}
