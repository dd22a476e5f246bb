import type { DifferenceKind } from '@tellwhy/equality';

/** The ids of the causes. Reports publish them, so none may be renamed. `docs/explain.md` lists them. */
export const CAUSE_IDS = [
  // These are mistakes that are confirmed by undoing them and comparing again.
  'reversed',
  'swapped',
  'sorted',
  'reordered',
  'swapped-fields',
  'key-case',
  'as-string',
  'json-text',
  'wrapped',
  // These describe two values that have little in common.
  'nothing',
  'unrelated',
  'none-near',
  // These describe two strings.
  'json',
  'colour-codes',
  'line-endings',
  'normalisation',
  'white-space',
  'character',
  'letter-case',
  'word-order',
  'one-edit',
  'text',
  // These describe two numbers or dates.
  'signed-zero',
  'rounding',
  'date',
  // These describe how a matcher was used.
  'changed-argument',
  'twin-class',
  'not-awaited',
] as const;

/** The id of a cause. A difference that none of `CAUSE_IDS` explains uses its kind as its id. */
export type CauseId = (typeof CAUSE_IDS)[number] | DifferenceKind;

export interface NamedCause {
  readonly id: CauseId;
  /** Such as `the same 5 items, in reverse order`. */
  readonly text: string;
}
