import type { Rules } from '@tellwhy/equality';
import type { Pen } from '../pen/pen.ts';
import type { Diff, Equal, Inspect } from '../types/type.ts';
import { inDiffRoom } from './diff.ts';

/** What is shown for a part that is wrong: a diff in its place, or a note beside it. */
export type Explanation = { readonly inline: Pen } | { readonly value: Pen; readonly note: Pen };

/** Tells a diff which parts are right, and why the others are not. */
export interface Judge {
  /** The rules that it compares by, if they are not those of "to equal". */
  readonly rules?: Rules;
  /** When true, a note that would make its line too long goes below the value. */
  readonly wrapsNotes?: boolean;
  readonly inspect: Inspect;
  agree(actual: unknown, expected: unknown): boolean;
  explain(actual: unknown, expected: unknown, output: Pen): Explanation;
  /** Writes what `expected` demands of a missing part. Returns undefined if it is just a value. */
  demand?(expected: unknown, output: Pen): Pen | undefined;
}

/** An output for a note that stands beside `subject`. */
export function about(subject: unknown, output: Pen): Pen {
  return Object.assign(output.clone(), { omitSubject: subject });
}

export function equalityJudge(diff: Diff, inspect: Inspect, equal: Equal): Judge {
  return {
    inspect,
    agree: (actual, expected) =>
      inDiffRoom((room) => room.isOpen(actual, expected)) || equal(actual, expected),
    explain(actual, expected, output): Explanation {
      const inner = diff(actual, expected);
      if (inner?.inline) return { inline: inner };
      const note = output.clone().shouldEqualError(expected);
      return { value: inspect(actual), note: inner ? note.nl(2).append(inner) : note };
    },
  };
}
