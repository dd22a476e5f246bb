import { attempt } from '@tellwhy/equality/runtime';
import { isArray } from '@tellwhy/equality/values';
import { BRIEF, type Limits } from '../output/size.ts';
import { lengthOf, type Token } from '../output/token.ts';
import { onOneLine, type Shape } from './layout.ts';
import { layOutCompactly } from './print-value.ts';
import { Shaper } from './shaper.ts';

/** A value of up to this many characters is small: it takes a few lines. */
const SMALL = 400;

/**
 * Prints the whole value on one line. Returns undefined if that takes more than `length`
 * characters.
 */
export function wholeIfSmall(
  value: unknown,
  length: number = SMALL,
  limits: Limits = BRIEF,
): Token[] | undefined {
  const shape = shapeIfSmall(value, length, limits);
  return shape && onOneLine(shape);
}

/** Prints the whole value in a few lines. Returns undefined if it is not small. */
export function printWhole(value: unknown, limits: Limits): Token[] | undefined {
  const shape = shapeIfSmall(value, SMALL, limits);
  return shape && layOutCompactly(shape);
}

function shapeIfSmall(value: unknown, length: number, limits: Limits): Shape | undefined {
  // An item and its comma take three characters at least.
  if (attempt(() => isArray(value) && 3 * value.length > length)) return undefined;
  // A nested string gets a quarter of the room, so with four times the room only what is too long
  // anyway is cut.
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
