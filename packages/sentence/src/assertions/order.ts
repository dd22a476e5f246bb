import type { Loose } from '@tellwhy/mock';
import type { Pen } from '../pen/pen.ts';
import type { Definition } from './definition.ts';
import { check, define, each } from './definition.ts';

const EPSILON = 1e-9;

const ORDERED = ['number', 'BigInt', 'string'] as const;

/** One comparison for each type that has an order. */
function ordering<Words extends string>(
  words: Words,
  holds: (subject: Loose, bound: Loose) => boolean,
): Record<`<any> [not] to be ${Words} <any>`, Definition> {
  const patterns = ORDERED.map((type) => `<${type}> [not] to be ${words} <${type}>`);
  // The cast is safe because only the phrases are read from the type of the keys.
  return each(
    patterns,
    check((subject, args) => holds(subject, args[0])),
  ) as Loose;
}

export const ORDER = define({
  '<number|NaN> [not] to be NaN': check((subject) => Number.isNaN(subject)),
  '<number> [not] to be finite': check((subject) => Number.isFinite(subject)),
  '<number> [not] to be infinite': check((subject) => !Number.isFinite(subject)),
  '<number|BigInt> [not] to be positive': check((subject) => subject > 0),
  '<number|BigInt> [not] to be negative': check((subject) => subject < 0),
  ...ordering('(less than|below)', (subject, bound) => subject < bound),
  ...ordering('less than or equal to', (subject, bound) => subject <= bound),
  ...ordering('(greater than|above)', (subject, bound) => subject > bound),
  ...ordering('greater than or equal to', (subject, bound) => subject >= bound),
  ...each(
    ORDERED.map((type) => `<${type}> [not] to be within <${type}> <${type}>` as const),
    check(
      (subject, [start, end]) => subject >= start && subject <= end,
      (expect, _, start, end) => {
        expect.argsOutput = (output: Pen) =>
          output.appendInspected(start).text('..').appendInspected(end);
        expect.fail();
      },
    ),
  ),
  '<number> [not] to be close to <number> <number?>': check(
    (subject, [value, epsilon = EPSILON], _, { isNot }) => {
      const distance = Math.abs(subject - value);
      // The distance between two equal infinities is NaN, so both the assertion and its negation
      // fail.
      return Number.isNaN(distance) ? isNot : distance <= epsilon;
    },
    (expect, _, value, epsilon = EPSILON) => {
      expect.argsOutput = (output: Pen) =>
        output
          .appendInspected(value)
          .text(' (epsilon: ')
          .jsNumber(epsilon.toExponential())
          .text(')');
      expect.fail();
    },
  ),
});
