import { type Fields, hasOwn, isEnumerable, isMatcher, keysOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { inJestsOrder } from './order.ts';

/** Compares two objects by their own enumerable keys. */
export function compareKeys(received: Fields, expected: Fields, rules: Rules, walk: Walk): boolean {
  const receivedKeys = keysOf(received);
  const expectedKeys = keysOf(expected);
  if (areSameKeys(receivedKeys, expectedKeys))
    return walk.fields(received, expected, receivedKeys, rules);

  const [first, second] = inJestsOrder(received, expected, rules);
  const [firstKeys, secondKeys] = inJestsOrder(receivedKeys, expectedKeys, rules);
  const compared: PropertyKey[] = [];
  const hidden: PropertyKey[] = [];
  for (const key of firstKeys) {
    if (hasOwn(second, key)) {
      compared.push(key);
      if (!isEnumerable(second, key)) hidden.push(key);
    } else if (mayBeAbsent(first[key], rules)) {
      compared.push(key);
    } else if (!mismatchOfKey(received, expected, key, rules, walk)) {
      return false;
    }
  }

  const surplus: PropertyKey[] = [];
  for (const key of secondKeys) {
    if (hasOwn(first, key) ? !isEnumerable(first, key) : !mayBeAbsent(second[key], rules))
      surplus.push(key);
    else if (!hasOwn(first, key)) compared.push(key);
  }

  // Jest only counts the second side's keys, so each non-enumerable key there cancels out a surplus
  // one.
  if (hidden.length !== surplus.length) {
    for (const key of [...hidden, ...surplus])
      if (!mismatchOfKey(received, expected, key, rules, walk)) return false;
  }
  return walk.fields(received, expected, compared, rules);
}

/** Reports a key that is missing or not enumerable on one side. */
export function mismatchOfKey(
  received: Fields,
  expected: Fields,
  key: PropertyKey,
  rules: Rules,
  walk: Walk,
): boolean {
  if (!hasOwn(received, key)) return walk.mismatch('missing', undefined, expected[key], rules, key);
  if (!hasOwn(expected, key))
    return walk.mismatch('unexpected', received[key], undefined, rules, key);
  return walk.mismatch('enumerable', received[key], expected[key], rules, key);
}

export function areSameKeys(keys: readonly PropertyKey[], others: readonly PropertyKey[]): boolean {
  if (keys.length !== others.length) return false;
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] !== others[index]) return false;
  }
  return true;
}

/**
 * True for a value whose key the other side may lack. It is then compared with whatever reading
 * that key gives, which is usually `undefined`.
 */
export function mayBeAbsent(value: unknown, rules: Rules): boolean {
  return !rules.strictKeys && (value === undefined || isMatcher(value));
}
