import { type Fields, isSame, timeOf } from '../recognise.ts';

/** Two objects with this tag that each stand for one value, so that their keys do not count. */
export function areSameScalars(
  tag: string,
  received: Fields,
  expected: Fields,
): boolean | undefined {
  switch (tag) {
    case '[object Date]':
      // So two invalid dates differ.
      return timeOf(received) === timeOf(expected);
    case '[object RegExp]':
      return received.source === expected.source && received.flags === expected.flags;
    case '[object URL]':
      return received.href === expected.href;
    case '[object Boolean]':
    case '[object Number]':
    case '[object String]':
      return isSame(received.valueOf(), expected.valueOf());
    default:
      return undefined;
  }
}
