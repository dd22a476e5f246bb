import type { Group } from './groups.ts';
import type { Listed } from './listed.ts';
import { plainMessage } from './print-groups.ts';
import { summaryOf } from './summary.ts';

/** What `tellwhy explain --json` writes. Later versions of Tellwhy may add members. */
export interface ExplainReport {
  version: 1;
  failures: {
    /** The titles of its suites and its own, joined by spaces. It is empty outside any test. */
    test: string;
    /** The test file, from the folder in which the command was run, with forward slashes. */
    file: string;
    /** The line of that file. It is 0 where the runner does not tell. */
    line: number;
    message: string;
    matcher?: string;
    cause?: { id: string; text: string };
    /** A side that has no value at the path is `(absent)`. */
    differences?: { path: string; expected: string; received: string }[];
    values?: { expression: string; value: string }[];
  }[];
  /** The largest comes first. `failures` holds indexes into the list above. */
  groups: { summary: string; failures: number[] }[];
}

export function jsonOf(failures: readonly Listed[], groups: readonly Group[]): ExplainReport {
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
      values: failure.values?.slice(),
    })),
    groups: groups.map((group) => ({
      summary: summaryOf(group),
      failures: group.map((failure) => Number(indexes.get(failure))),
    })),
  };
}
