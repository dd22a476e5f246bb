import { isQueryError } from '../query-errors.ts';
import type { Task } from './host.ts';
import { tryToLoad } from './worker.ts';

/** The class of Vitest's runner of tests. */
export interface TestRunner {
  prototype: { onTaskFinished?(test: Task): void };
}

/**
 * Explains the error of a query once it has failed its test. `onTaskFinished` is the only hook that
 * runs before every `afterEach`, which may clear the page.
 */
export function explainQueryErrors({ prototype }: TestRunner): void {
  prototype.onTaskFinished ??= ({ result }): void => {
    // The list has the errors of earlier tries too.
    const error = result?.state === 'fail' ? result.errors?.at(-1) : undefined;
    if (isQueryError(error)) tryToLoad()?.explainQueryError(error);
  };
}
