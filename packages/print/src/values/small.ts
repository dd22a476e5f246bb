import { attempt } from '@tellwhy/equality/runtime';
import { isArray } from '@tellwhy/equality/values';
import { BRIEF, type Limits } from '../output/size.ts';
import { lengthOf, type Token } from '../output/token.ts';
import { onOneLine, type Shape } from './layout.ts';
import { layOutCompactly } from './print-value.ts';
import { Shaper } from './shaper.ts';

/** A value of up to this many characters is small: it takes a few lines. */
const SMALL = 400;

/** The value on one line with nothing left out, if that takes at most `length` characters. */
export function wholeIfSmall(
  value: unknown,
  length: number = SMALL,
  limits: Limits = BRIEF,
): Token[] | undefined {
  const shape = shapeIfSmall(value, length, limits);
  return shape && onOneLine(shape);
}

/** A small value in a few lines, with nothing left out. */
export function printWhole(value: unknown, limits: Limits): Token[] | undefined {
  const shape = shapeIfSmall(value, SMALL, limits);
  return shape && layOutCompactly(shape);
}

function shapeIfSmall(value: unknown, length: number, limits: Limits): Shape | undefined {
  // An item and its comma take three characters at least.
  if (attempt(() => isArray(value) && 3 * value.length > length)) return undefined;
  // A text inside a structure gets a quarter of the room, so whatever is cut is too long anyway.
  const room = {
    ...limits,
    value: 4 * length,
    items: length >> 1,
    depth: length,
    sharesRoom: false,
  };
  const shape = new Shaper(room).shape(value);
  return lengthOf(onOneLine(shape)) <= length ? shape : undefined;
}
