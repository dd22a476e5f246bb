import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';
import { bareTagOf, isPublic } from '../properties.ts';
import { placesBelow } from '../retelling.ts';

/**
 * A promise. Its symbols are ignored, because `async_hooks` keeps the runner's state under them.
 */
export const promiseKind: ValueKind = {
  is: (value) => bareTagOf(value) === 'Promise',
  show: (value, printer) =>
    printer.record(nameOfClass(value), value, Object.keys(value).filter(isPublic)),
  retell({ place, found, both }) {
    const own = found.filter((one) => typeof placesBelow(place, one)[0]?.step !== 'symbol');
    if (own.length > 0 || both === undefined) return own;
    return [
      { kind: 'value', place, remark: 'another promise: await both to compare their results' },
    ];
  },
};
