import { type Fields, isClassless, isObject } from '@tellwhy/equality/values';
import { token } from '../../output/token.ts';
import type { ValueKind } from '../kind.ts';
import { tidyName } from '../names.ts';
import { recordKind } from './record.ts';

const MAKER = Symbol.for('tellwhy.mock');

/**
 * The result of `mock()` or `mockDeep()`. It creates a member for each key that is read, so it must
 * come before the kinds that probe for keys.
 */
export const mockedInterfaceKind: ValueKind = {
  is: (value) => MAKER in value && !isClassless(value),
  show(value, printer) {
    if (!isWholeMock(value)) return recordKind.show(value, printer);
    const { path } = value[MAKER] as Fields;
    return printer.leaf(token(path ? `[Mock ${tidyName(String(path))}]` : '[Mock]', 'class'));
  },
  retell({ place, side }) {
    const areObjects = isObject(place.expected) && isObject(place.received);
    if (!areObjects || !isWholeMock(place[side] as Fields)) return undefined;
    return [{ kind: 'value', place, remark: 'a mock equals only itself' }];
  },
  hidesFields: isWholeMock,
};

/**
 * False for an object that was given as a part of a deep mock, on which `MAKER` is not enumerable.
 */
function isWholeMock(value: Fields): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, MAKER);
}
