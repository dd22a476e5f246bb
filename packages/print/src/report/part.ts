import type { Comparison, DifferenceKind, Step } from '@tellwhy/equality';
import type { CauseId } from '../causes/ids.ts';

// The parts that a matcher builds its explanation from. They hold values, and nothing is printed
// yet.

export type Side = 'expected' | 'received' | 'neutral';

/** `Label: value`. Neighbouring rows are aligned, and under `.not` an expected one says "not". */
export interface Row {
  readonly type: 'row';
  readonly label: string;
  readonly side: Side;
  readonly value: unknown;
  readonly as: 'value' | 'name' | 'arguments';
  /** A sign to print before the value, such as `>=`. */
  readonly sign?: string;
  /** The keys that led to the value, which tell whether it is a secret. */
  readonly path?: readonly unknown[];
  /** A plainer value to show under `.not`, in place of "not" and the sign. */
  readonly opposite?: unknown;
}

export interface ComparisonOptions {
  /** The path from the received value to the one that is compared. */
  readonly path?: readonly Step[];
  /** The name that paths start with, such as `arguments`. */
  readonly root?: string;
  /** True when the rows around the comparison already show both values. */
  readonly isDetail?: boolean;
  /** True when the comparison only fills `error.differences`, and prints nothing. */
  readonly isSilent?: boolean;
}

/** Two values that were compared. It prints as their differences, or under `.not` as the values. */
export interface ComparisonPart extends ComparisonOptions {
  readonly type: 'comparison';
  readonly comparison: Comparison;
}

/** A search in a text. It prints as the place of the nearest miss, or under `.not` of the match. */
export interface TextSearch {
  readonly type: 'search';
  /** The label of the row that shows the text. */
  readonly label: string;
  readonly text: string;
  readonly sought: string | RegExp;
  /** The class of the error, if the text is an error's message. */
  readonly errorClass?: string;
}

export type Part =
  | Row
  | TextSearch
  | ComparisonPart
  | { readonly type: 'gap' }
  | {
      readonly type: 'note' | 'advice' | 'negated-note';
      readonly text: string;
      readonly id?: CauseId;
    }
  | { readonly type: 'calls'; readonly calls: readonly (readonly unknown[])[] }
  | { readonly type: 'cause'; readonly error: unknown }
  | {
      readonly type: 'difference';
      readonly kind: DifferenceKind;
      readonly expected: unknown;
      readonly received: unknown;
      readonly path: readonly unknown[];
    };
