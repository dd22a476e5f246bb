import { Comparison, EQUAL, MATCH_OBJECT, type Rules, STRICT_EQUAL } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isObject, isSame } from '@tellwhy/equality/values';
import {
  advice,
  difference,
  differencesOf,
  expectedRow,
  type Part,
  receivedRow,
} from '../report/parts.ts';
import { comparing } from './comparing.ts';
import { type Demand, type Matcher, matcher } from './matcher.ts';

/**
 * Passes when the two are the same value, as `Object.is` sees it.
 *
 * @example
 * expect(2 + 2).toBe(4);
 */
export const toBe: Matcher = matcher({
  test: isSame,
  explain: explainIdentity,
  hint: () => ({ comment: 'Object.is equality' }),
  reportsValues: true,
});

/**
 * Passes when the two have equal contents. Classes, holes and keys that hold `undefined` do not count.
 *
 * @example
 * expect({ id: 1, note: undefined }).toEqual({ id: 1 });
 */
export const toEqual: Matcher = deepEquality(EQUAL);

/**
 * Like `toEqual`, but classes, holes, keys that hold `undefined` and the bytes of buffers count.
 *
 * @example
 * expect({ id: 1, note: undefined }).not.toStrictEqual({ id: 1 });
 */
export const toStrictEqual: Matcher = deepEquality(STRICT_EQUAL);

const object: Demand<object> = { must: 'be a non-null object', holds: isObject };

/**
 * Passes when the value has every key of the pattern, at any depth. Arrays must match in length.
 *
 * @example
 * expect({ id: 1, home: { zip: 75, city: 'Paris' } }).toMatchObject({ home: { zip: 75 } });
 */
export const toMatchObject: Matcher = matcher({
  ...comparing(MATCH_OBJECT),
  takes: { received: object, expected: object },
});

function deepEquality(rules: Rules): Matcher {
  return matcher({
    ...comparing(rules),
    hint: () => ({ comment: 'deep equality' }),
    reportsValues: true,
  });
}

function explainIdentity(received: unknown, expected: unknown): Part[] {
  if (isSame(received, expected)) return [expectedRow('Expected', expected)];
  // `toBe` does not use the equality testers.
  if (!isObject(received) && !isObject(expected))
    return [differencesOf(new Comparison(received, expected, EQUAL.with({ testers: [] })))];
  // Comparing iterators would use them up.
  const isIterator = attempt(() => isObject(received) && typeof received.next === 'function');
  const strictly = new Comparison(received, expected, STRICT_EQUAL);
  const loosely = new Comparison(received, expected, EQUAL, strictly.readings);
  const passes = (comparison: Comparison): boolean =>
    !isIterator && attempt(() => comparison.isEqual()) === true;
  const name = passes(strictly) ? 'toStrictEqual' : passes(loosely) ? 'toEqual' : undefined;
  if (name === undefined && !isIterator) return [differencesOf(loosely)];
  return [
    expectedRow('Expected', expected),
    receivedRow('Received', received),
    difference('identity', expected, received),
    ...(name
      ? [
          advice(
            `They are equal, but they are not the same object. To compare contents, use ${name}.`,
          ),
        ]
      : []),
  ];
}
