import type { Pen } from '../pen/pen.ts';
import type { Type } from '../types/type.ts';
import type { Judge } from './judge.ts';
import type { Row } from './row.ts';
import { writeRows } from './rows.ts';

/** Diffs two objects, key by key. */
export function diffFields(
  output: Pen,
  type: Type,
  actual: unknown,
  expected: unknown,
  judge: Judge,
): Pen {
  const rows = fieldRows(
    [type, actual, type.getKeys(actual)],
    [type, expected, type.getKeys(expected)],
    judge,
  );
  return writeRows(output, { type, value: actual, isList: false, judge }, rows);
}

type Side = [type: Type, value: unknown, keys: readonly PropertyKey[]];

/** The rows for the given keys of each side. A key that holds `undefined` counts as absent. */
export function fieldRows(first: Side, second: Side, judge: Judge): Row[] {
  const [got, wanted] = [first, second].map(
    ([type, value, keys]) => new Map(keys.map((key) => [key, type.valueForKey(value, key)])),
  );
  return [...new Set([...got.keys(), ...wanted.keys()])].flatMap((key): Row[] => {
    const [actual, expected] = [got.get(key), wanted.get(key)];
    if (judge.agree(actual, expected)) return got.has(key) ? [{ state: 'same', key, actual }] : [];
    return [
      {
        state: !wanted.has(key) ? 'removed' : got.has(key) ? 'differs' : 'missing',
        key,
        actual,
        expected,
      },
    ];
  });
}
