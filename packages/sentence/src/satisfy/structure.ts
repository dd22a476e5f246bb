import type { Rules, Step } from '@tellwhy/equality';
import type { Walk } from '@tellwhy/equality/walk';
import type { Loose } from '@tellwhy/mock';
import type { Judge } from '../diffs/judge.ts';
import type { Pen } from '../pen/pen.ts';
import type { Catalogue } from '../types/catalogue.ts';
import type { Equal } from '../types/type.ts';

/** What a `Structure` needs from the "to satisfy" that is running it. */
export interface Surveyor {
  readonly scope: { readonly vocabulary: { readonly types: Catalogue }; equal: Equal };
  readonly isExhaustive: boolean;
  readonly rules: Rules;
  /** Hands one part of `owner` to `walk`. */
  part(subject: unknown, spec: unknown, owner: unknown, walk: Walk, step: Step): boolean;
}

/** A kind of subject and specification whose parts are matched one by one. */
export interface Structure {
  /**
   * Says why the pair cannot be matched at all, or returns an empty string if that is obvious.
   * Returns undefined if it can be.
   */
  refusalOf?(subject: Loose, spec: Loose, survey: Surveyor): string | undefined;
  compare(subject: Loose, spec: Loose, survey: Surveyor, walk: Walk): boolean;
  draw(subject: Loose, spec: Loose, survey: Surveyor, output: Pen, judge: Judge): Pen;
}
