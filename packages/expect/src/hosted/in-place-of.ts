import { attempt } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import type { Use } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { type AssertionError, blankError, hide } from '../report/assertion-error.ts';
import { describeSettlement } from '../report/failures.ts';
import { lookFurther } from '../report/further.ts';

/** Gives an error a stack that starts at the user's line. */
export type Locate = <E extends Error>(error: E) => E;

/**
 * Makes our failure to replace a runner's `verdict`, keeping its data for reporters, such as the
 * subset of a `toMatchObject`. Returns undefined if the printer cannot be loaded, as the runner's
 * message then says more.
 */
export function inPlaceOf(
  verdict: unknown,
  describe: (error: AssertionError) => AssertionError,
): AssertionError | undefined {
  if (attempt(() => print.render) === undefined) return undefined;
  const error = describe(blankError());
  const { actual, expected, operator }: Fields = Object(verdict);
  if (actual !== undefined || expected !== undefined) hide(error, { actual, expected });
  if (operator !== undefined) hide(error, { operator });
  return error;
}

/** Like `inPlaceOf`, for a promise that settled the wrong way, with `value`. */
export function wrongSettlement(
  verdict: unknown,
  use: Use,
  value: unknown,
  locate: Locate,
): Error | undefined {
  const error = attempt(() => inPlaceOf(verdict, (blank) => describeSettlement(blank, use, value)));
  return (
    error && locate(lookFurther(error, { ...use, received: value, args: [], entry: undefined }))
  );
}
