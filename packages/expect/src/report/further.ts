import { attempt, globalState } from '@tellwhy/equality/runtime';
import type { CallBehind } from '@tellwhy/inspect';
import { session } from '../state.ts';
import { addToFailure } from './assertion-error.ts';
import { emptyQuery } from './empty-query.ts';
import { mockRemarks } from './mock-remarks.ts';
import { failureOf } from './record.ts';
import type { FailedMatcher, Step } from './step.ts';
import { valuesBehind } from './values-behind.ts';

const STEPS: readonly Step[] = [valuesBehind, emptyQuery, mockRemarks];

/**
 * The errors that have been through `lookFurther`. A custom matcher may throw the failure of an
 * assertion inside it.
 */
const seen = globalState('lookedFurther', () => new WeakSet<Error>());

/** Adds to the `error` of a failed matcher what the matcher itself cannot know. Returns the error. */
export function lookFurther<E extends Error>(error: E, failed: FailedMatcher): E {
  if (seen.has(error)) return error;
  seen.add(error);
  attempt(() => session.onFailure?.(failed, error));
  const calls: CallBehind[] = [];
  for (const step of STEPS) {
    attempt(() => {
      const failure = failureOf(error) ?? { heading: error.message };
      const more = step({ ...failed, error, failure, calls });
      if (more === undefined) return;
      const remarks = more.remarks
        ? [...(failure.remarks ?? []), ...more.remarks]
        : failure.remarks;
      addToFailure(error, { ...more, remarks });
    });
  }
  return error;
}

/**
 * Like `lookFurther`, for what a custom matcher throws, as jest-dom's do for `null`. Returns what
 * was thrown.
 */
export function lookFurtherAtThrown(thrown: unknown, failed: FailedMatcher): unknown {
  const isUsers = thrown === failed.received || failed.args.includes(thrown);
  return thrown instanceof Error && !isUsers ? lookFurther(thrown, failed) : thrown;
}
