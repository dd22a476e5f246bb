import type { Variable } from '@tellwhy/journal';
import type { Group } from './groups.ts';
import type { Listed, ListedEvent } from './listed.ts';
import { plainMessage } from './print-groups.ts';
import { summaryOf } from './summary.ts';
import type { Suspect } from './suspects.ts';

type Values = { expression: string; value: string }[];

/** What `tellwhy explain --json` writes. Later versions of Tellwhy may add members. */
export interface ExplainReport {
  version: 1;
  failures: {
    /** The titles of its suites and its own, joined by spaces. It is empty outside any test. */
    test: string;
    /** The test file, relative to the folder in which the command was run, with forward slashes. */
    file: string;
    /** The line of that file. It is 0 where the runner does not tell. */
    line: number;
    message: string;
    matcher?: string;
    cause?: { id: string; text: string };
    /** A side that has no value at the path is `(absent)`. */
    differences?: { path: string; expected: string; received: string }[];
    values?: Values;
    /** The user's frames where the error was thrown, innermost first. */
    frames?: { file: string; line: number; values: Values }[];
    /** What happened in the test before it failed, in order. One with no known place has an empty `file`. */
    events?: {
      kind: string;
      text: string;
      file: string;
      line: number;
      values?: Values;
      callers?: { file: string; line: number }[];
    }[];
  }[];
  /**
   * The groups of failures, the largest first. A group's `failures` are indexes into the list
   * above.
   */
  groups: {
    summary: string;
    failures: number[];
    suspects?: { file: string; line: number; failing: number; passing: number; changed: boolean }[];
  }[];
}

export function jsonOf(
  failures: readonly Listed[],
  groups: readonly Group[],
  suspects: ReadonlyMap<Group, readonly Suspect[]>,
): ExplainReport {
  const indexes = new Map(failures.map((failure, index) => [failure, index]));
  return {
    version: 1,
    failures: failures.map((failure) => ({
      test: failure.test ?? '',
      file: failure.inTest.file,
      line: failure.inTest.line,
      message: plainMessage(failure),
      matcher: failure.matcher,
      cause: failure.cause,
      differences: failure.differences?.map(({ path, expected, received }) => ({
        path,
        expected,
        received,
      })),
      values: failure.values && valuesOf(failure.values),
      frames: failure.frames?.map(({ source: { file, line }, values }) => ({
        file,
        line,
        values: valuesOf(values),
      })),
      events: failure.events?.length ? failure.events.map(eventOf) : undefined,
    })),
    groups: groups.map((group) => ({
      summary: summaryOf(group),
      failures: group.map((failure) => Number(indexes.get(failure))),
      suspects: suspects.get(group)?.map(({ file, line, failing, passing, hasChanged }) => ({
        file,
        line,
        failing,
        passing,
        changed: hasChanged,
      })),
    })),
  };
}

function eventOf({
  kind,
  text,
  source,
  values,
  callers,
}: ListedEvent): NonNullable<ExplainReport['failures'][number]['events']>[number] {
  return {
    kind,
    text,
    file: source?.file ?? '',
    line: source?.line ?? 0,
    values: values && valuesOf(values),
    callers: callers.length > 0 ? callers.map(({ file, line }) => ({ file, line })) : undefined,
  };
}

function valuesOf(values: readonly Variable[]): Values {
  return values.map(({ expression, value }) => ({ expression, value }));
}
