import { type Format, Output } from './output/output.ts';
import { BRIEF, EXPANDED, unmasked } from './output/size.ts';
import { valueTokens } from './values/print-value.ts';

export interface PrintOptions {
  /** The default is `text`. */
  readonly format?: Format;
  /** Shows more of a large value. */
  readonly expand?: boolean;
}

/**
 * A value as failures show it. It is cut short when it is large, and printing it never throws.
 *
 * @example
 * printValue(new Map([['tea', 2]])).toString(); // Map { "tea" => 2 }
 */
export function printValue(value: unknown, { format, expand }: PrintOptions = {}): Output {
  return new Output(valueTokens(value, unmasked(expand ? EXPANDED : BRIEF)), format);
}
