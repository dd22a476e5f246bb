import { isPrimitive } from '@tellwhy/equality/values';
import { print } from '@tellwhy/print/late';
import { expectedName, note, type Part, receivedName, receivedRow } from '../report/parts.ts';
import { type Demand, type Matcher, matcher } from './matcher.ts';

export type Constructor = abstract new () => unknown;

const constructorFunction: Demand<Constructor> = {
  must: 'be a function',
  holds: (value): value is Constructor => typeof value === 'function',
};

/**
 * Passes when the value is an `instanceof` the class.
 *
 * @example
 * expect(new RangeError('too far')).toBeInstanceOf(Error);
 */
export const toBeInstanceOf: Matcher = matcher({
  takes: { expected: constructorFunction },
  test: (received, type) => received instanceof type,
  explain: (received, type) => [
    ...namesakeNote(received, type),
    ...constructorRows(received, type),
    receivedRow('Received value', received),
  ],
});

export function constructorRows(received: unknown, type: Constructor): Part[] {
  const expected = expectedName('Expected constructor', print.nameOfFunction(type));
  return isPrimitive(received)
    ? [expected]
    : [expected, receivedName('Received constructor', print.nameOfClass(Object(received)))];
}

export function namesakeNote(received: unknown, type: Constructor): Part[] {
  const namesake = print.namesakeOf(received, type);
  return namesake === undefined ? [] : [note(`It is ${namesake}.`, 'twin-class')];
}
