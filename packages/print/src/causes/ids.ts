import type { DifferenceKind } from '@tellwhy/equality';

/** The ids of the causes. Reports publish them, so none may be renamed. `docs/explain.md` lists them. */
export const CAUSE_IDS = [
  // A slip that was checked by undoing it.
  'reversed',
  'swapped',
  'sorted',
  'reordered',
  'swapped-fields',
  'key-case',
  'as-string',
  'json-text',
  'wrapped',
  // Two values that have little in common.
  'nothing',
  'unrelated',
  'none-near',
  // Two texts.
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
  // Two numbers or dates.
  'signed-zero',
  'rounding',
  'date',
  // The use of a matcher.
  'changed-argument',
  'twin-class',
  'not-awaited',
] as const;

/** A difference that none of these explains has its kind as its id. */
export type CauseId = (typeof CAUSE_IDS)[number] | DifferenceKind;

export interface NamedCause {
  readonly id: CauseId;
  /** Such as `the same 5 items, in reverse order`. */
  readonly text: string;
}
