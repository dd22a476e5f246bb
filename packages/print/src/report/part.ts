import type { Comparison, DifferenceKind, Step } from '@tellwhy/equality';
import type { CauseId } from '../causes/ids.ts';

// The vocabulary in which a matcher explains itself. Parts hold values, and nothing is printed yet.

export type Side = 'expected' | 'received' | 'neutral';

/** `Label: value`. Neighbouring rows are aligned, and under `.not` an expected one says "not". */
export interface Row {
  readonly type: 'row';
  readonly label: string;
  readonly side: Side;
  readonly value: unknown;
  readonly as: 'value' | 'name' | 'arguments';
  /** Such as `>=`, before the value. */
  readonly sign?: string;
  /** The keys that led to the value, by which a secret is known. */
  readonly path?: readonly unknown[];
  /** A plainer value to show under `.not`, in place of "not" and the sign. */
  readonly opposite?: unknown;
}

export interface ComparisonOptions {
  /** The way from the received value to the one that is compared. */
  readonly path?: readonly Step[];
  /** What paths start with. */
  readonly root?: string;
  /** The rows around it show both values already. */
  readonly isDetail?: boolean;
  /** It only fills `error.differences`, as the rows around it say all that there is to say. */
  readonly isSilent?: boolean;
}

/** Two values that were compared. It becomes their differences, or under `.not` the values. */
export interface ComparisonPart extends ComparisonOptions {
  readonly type: 'comparison';
  readonly comparison: Comparison;
}

/** A search in a text. It becomes the place of the nearest miss, or under `.not` of the match. */
export interface TextSearch {
  readonly type: 'search';
  /** What the row of the text is called. */
  readonly label: string;
  readonly text: string;
  readonly sought: string | RegExp;
  /** The class of the error whose message the text is. */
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
