import type { Rules, Step } from '@tellwhy/equality';
import type { Walk } from '@tellwhy/equality/walk';
import type { Loose } from '@tellwhy/mock';
import type { Judge } from '../diffs/judge.ts';
import type { Pen } from '../pen/pen.ts';
import type { Catalogue } from '../types/catalogue.ts';
import type { Equal } from '../types/type.ts';

/** What a structure asks of the "to satisfy" that it is met in. */
export interface Surveyor {
  readonly scope: { readonly vocabulary: { readonly types: Catalogue }; equal: Equal };
  readonly isExhaustive: boolean;
  readonly rules: Rules;
  /** Tells `walk` of one part of `owner`. */
  part(subject: unknown, spec: unknown, owner: unknown, walk: Walk, step: Step): boolean;
}

/** A kind of subject and specification whose parts are matched one by one. */
export interface Structure {
  /** Why the pair cannot be matched at all. The text is empty where the values say it. */
  refusalOf?(subject: Loose, spec: Loose, survey: Surveyor): string | undefined;
  compare(subject: Loose, spec: Loose, survey: Surveyor, walk: Walk): boolean;
  draw(subject: Loose, spec: Loose, survey: Surveyor, output: Pen, judge: Judge): Pen;
}
