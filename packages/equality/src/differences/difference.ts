import type { Readings } from '../readings.ts';
import type { Rules } from '../rules.ts';
import type { Step } from '../steps.ts';
import type { StrictRule } from '../strict/rule.ts';
import type { Mismatch } from '../walk.ts';

export type DifferenceKind =
  | Mismatch
  /** An item that is at another index than expected. */
  | 'moved'
  /** Reading the value threw. `received` holds what was thrown. */
  | 'unreadable';

/** One place at which two values disagree. */
export interface Difference {
  /** Keys and indices from the root. A Map adds its key, and a Set the position of its member. */
  readonly path: unknown[];
  readonly kind: DifferenceKind;
  readonly expected: unknown;
  readonly received: unknown;
}

/** The values at one step of a path. The root has no step. */
export interface Place {
  readonly parent: Place | undefined;
  readonly step: Step | undefined;
  readonly expected: unknown;
  readonly received: unknown;
  /** The rules that the two values were compared by. */
  readonly rules?: Rules;
  /**
   * Set when a search found no match for `expected`, and picked `received` from its candidates: as
   * the nearest, as one of several equally near (`tied`), or although none is near (`far`).
   */
  readonly picked?: 'nearest' | 'tied' | 'far';
}

/** A difference, with all that a message needs to describe it. */
export interface Finding {
  readonly kind: DifferenceKind;
  readonly place: Place;
  /** The rule of strict mode that found it. */
  readonly rule?: StrictRule;
  /** For a moved item, the index at which it was expected. */
  readonly from?: number;
  /** A note to print beside the path. The engine never sets it: only the printer does. */
  readonly remark?: string;
}

export interface Findings {
  readonly found: readonly Finding[];
  /** False when the walk stopped at one of its limits, so that there may be more. */
  readonly isComplete: boolean;
  /**
   * The items that the comparison read from iterators, for callers that compare the values again.
   */
  readonly readings?: Readings;
}
