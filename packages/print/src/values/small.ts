import { BRIEF, type Limits } from '../output/size.ts';
import { type Token, textOf } from '../output/token.ts';
import { compactTokens, glance } from './print-value.ts';

/** A value of up to this many characters is small: it takes a few lines. */
const SMALL = 400;

/** The value on one line with nothing left out, if that takes at most `length` characters. */
export function wholeIfSmall(
  value: unknown,
  length: number = SMALL,
  limits: Limits = BRIEF,
): Token[] | undefined {
  const tokens = glance(value, withRoomFor(length, limits));
  return textOf(tokens).length <= length ? tokens : undefined;
}

/** A small value in a few lines, with nothing left out. */
export function printWhole(value: unknown, limits: Limits): Token[] | undefined {
  return wholeIfSmall(value, SMALL, limits) && compactTokens(value, withRoomFor(SMALL, limits));
}

/** A text inside a structure gets a quarter of the room, so whatever is cut is too long anyway. */
function withRoomFor(length: number, limits: Limits): Limits {
  return { ...limits, value: 4 * length, items: length >> 1, depth: length };
}
