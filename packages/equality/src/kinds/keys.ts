import { type Fields, hasOwn, isEnumerable, isMatcher, keysOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

/** Compares two objects by their own enumerable keys. */
export function compareKeys(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  const aKeys = keysOf(a);
  const bKeys = keysOf(b);
  if (areSameKeys(aKeys, bKeys)) return walk.fields(a, b, aKeys, rules);

  const compared: PropertyKey[] = [];
  const hidden: PropertyKey[] = [];
  for (const key of aKeys) {
    if (hasOwn(b, key)) {
      compared.push(key);
      if (!isEnumerable(b, key)) hidden.push(key);
    } else if (mayBeAbsent(a[key], rules)) {
      compared.push(key);
    } else if (!walk.mismatch('only-in-a', a[key], undefined, rules, key)) {
      return false;
    }
  }

  const surplus: PropertyKey[] = [];
  for (const key of bKeys) {
    if (hasOwn(a, key) ? !isEnumerable(a, key) : !mayBeAbsent(b[key], rules)) surplus.push(key);
    else if (!hasOwn(a, key)) compared.push(key);
  }

  // Jest only counts the keys of `b`, so each key that `b` hides makes up for a surplus one.
  if (hidden.length !== surplus.length) {
    for (const key of [...hidden, ...surplus]) {
      const mismatch = hasOwn(a, key) ? 'enumerable' : 'only-in-b';
      if (!walk.mismatch(mismatch, hasOwn(a, key) ? a[key] : undefined, b[key], rules, key)) {
        return false;
      }
    }
  }
  return walk.fields(a, b, compared, rules);
}

export function areSameKeys(a: readonly PropertyKey[], b: readonly PropertyKey[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index]) return false;
  }
  return true;
}

/** Such a value is compared with whatever the other side gives for its key, mostly `undefined`. */
export function mayBeAbsent(value: unknown, rules: Rules): boolean {
  return !rules.strictKeys && (value === undefined || isMatcher(value));
}
