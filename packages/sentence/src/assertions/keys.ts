import { type Fields, isObject } from '@tellwhy/equality/values';
import { equalityJudge } from '../diffs/judge.ts';
import type { Row } from '../diffs/row.ts';
import { writeRows } from '../diffs/rows.ts';
import type { Pen } from '../pen/pen.ts';
import type { Scope } from '../scope.ts';
import type { DiffWriter } from '../types/type.ts';
import { check, define, each } from './definition.ts';

/** Converts a key to a string, as an object does, unless it is a symbol. */
export function nameOfKey(key: unknown): string | symbol {
  return typeof key === 'symbol' ? key : String(key);
}

/**
 * Makes a diff that shows the subject with its surplus keys marked, and names the keys that it
 * lacks.
 */
export function markingKeys(
  expect: Scope,
  present: readonly PropertyKey[],
  wanted: readonly unknown[],
): DiffWriter {
  return (output, ...tools) => {
    const { subject, subjectType: type } = expect;
    const left = new Set(wanted.map(nameOfKey));
    const rows = present.map((key): Row => {
      return {
        state: left.delete(nameOfKey(key)) ? 'same' : 'removed',
        key,
        actual: type.valueForKey(subject, key),
      };
    });
    // With the key 0, a row shows only its value, which here is the name of the missing key.
    const missing = Array.from(left, (expected): Row => ({ state: 'missing', key: 0, expected }));
    const property = (pen: Pen, key: unknown, value: Pen): Pen =>
      type.property(pen, key, value, key === 0 || type.is('array-like'));
    const owner = {
      type: { ...type, property },
      value: subject,
      isList: true,
      judge: equalityJudge(...tools),
    };
    return writeRows(output, owner, [...rows, ...missing]);
  };
}

function haveKeys(expect: Scope, subject: unknown, wanted: readonly unknown[]): void {
  const { only } = expect.overload.flags;
  const isNot = /\bnot\b/.test(expect.testDescription);
  if (isNot && wanted.length === 0) return;
  const present = expect.subjectType.getKeys(subject);
  const names = new Set(present.map(nameOfKey));
  const hasAll = wanted.every((key) => names.has(nameOfKey(key)));
  if (only ? !hasAll : hasAll === isNot) expect.fail();
  if (only && (present.length === wanted.length) === isNot)
    expect.fail({ diff: !isNot && markingKeys(expect, present, wanted) });
}

/** Finds the first two keys, at any depth, that are out of order. */
function disorderIn(root: unknown): [string, string] | undefined {
  const seen = new Set<Fields>(isObject(root) ? [root] : []);
  for (const object of seen) {
    const keys = Object.keys(object);
    const at = keys.findIndex((key, index) => index > 0 && keys[index - 1] > key);
    if (at !== -1) return [keys[at - 1], keys[at]];
    for (const value of Object.values(object)) if (isObject(value)) seen.add(value);
  }
  return undefined;
}

export const KEYS = define({
  ...each(
    ['<object> to [not] [only] have keys <array>', '<object> not to have keys <array>'],
    haveKeys,
  ),
  ...each(
    [
      '<object> to [not] [only] have key <string>',
      '<object> to [not] [only] have keys <string+>',
      '<object> not to have key <string>',
      '<object> not to have keys <string+>',
    ],
    (expect, subject, ...keys) => haveKeys(expect, subject, keys),
  ),
  '<object> to be canonical': check(
    (subject) => disorderIn(subject) === undefined,
    (expect, subject) => {
      const [first, second] = disorderIn(subject) ?? [];
      expect(first, 'to be less than', second);
    },
  ),
});
