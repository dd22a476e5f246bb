import { isReported, note } from '@tellwhy/journal';
import type { Description, TestFacts } from '@tellwhy/watch';
import { watch } from '@tellwhy/watch/late';

/** The failures that an error stands for, as they were before their messages were joined. */
const parts = new WeakMap<object, readonly Description[]>();

/** Makes a report list `failures` wherever the runner reports `error`. */
export function standsFor(error: object, failures: readonly unknown[]): void {
  if (isReported) parts.set(error, failures.flatMap(describe));
}

/** Writes what has failed a test, a hook or a file to the journal. `running` is the test, if it has yet to end. */
export function noteFailures(facts: TestFacts, thrown: readonly unknown[], running?: object): void {
  const descriptions = thrown
    .flatMap(describe)
    .map((it) => ({ ...it, ...(running && watch.wayTo(running, it)) }));
  for (const entry of watch.failuresOf(facts, descriptions)) note(entry);
}

function describe(thrown: unknown): readonly Description[] {
  return parts.get(Object(thrown)) ?? [watch.describe(thrown)];
}
