import { attempt } from '@tellwhy/equality/runtime';
import {
  type Fields,
  hasOwn,
  haveSameClass,
  isArray,
  isObject,
  tagOf,
} from '@tellwhy/equality/values';
import { enterStructure } from '@tellwhy/equality/walk';
import { slipsBetween, tidyName } from '@tellwhy/print';
import { diffFields } from '../diffs/fields.ts';
import { equalityJudge } from '../diffs/judge.ts';
import type { Pen } from '../pen/pen.ts';
import { compareByKeys, equalByParts, plainValue } from './equality.ts';
import { drawn, enclose, inspectParts } from './inspect.ts';
import type { Inspect, Members, Type } from './type.ts';

/** An object with more keys than this has several of them on each line. */
const FEW_KEYS = 5;

/** `similar` compares only this many characters of two strings. */
const SAMPLE = 60;

export const OBJECT: Members = {
  name: 'object',
  indent: true,
  forceMultipleLines: false,
  valueForKey: plainValue,
  hasKey: (object: Fields, key: PropertyKey, own?: boolean) =>
    own ? hasOwn(object, key) : key in object,
  getKeys: (object: Fields) => Reflect.ownKeys(object),
  uniqueKeys: (...lists: PropertyKey[][]) => uniqueKeys(lists.flat()),
  prefix: (output: Pen, object: Fields) =>
    output.text(classOf(object) === '' ? '{' : `${classOf(object)}({`),
  suffix: (output: Pen, object: Fields) => output.text(classOf(object) === '' ? '}' : '})'),
  delimiter: (output: Pen, index: number, length: number) =>
    output.text(index < length - 1 ? ',' : ''),
  property: (output: Pen, key: PropertyKey, value: Pen, isArrayLike?: boolean) =>
    output.propertyForObject(key, value, isArrayLike),

  equal: equalByParts,
  compare(actual: Fields, expected: Fields, rules, walk): boolean {
    if (!haveSameClass(actual, expected)) return walk.mismatch('class', actual, expected, rules);
    return (
      enterStructure(actual, expected, rules, walk) ??
      compareByKeys(
        this,
        actual,
        expected,
        [this.getKeys(actual), this.getKeys(expected)],
        rules,
        walk,
      )
    );
  },

  inspect(object: Fields, depth: number, output: Pen, inspect: Inspect): Pen {
    const keys = this.getKeys(object);
    const parts = inspectParts(this, output, { keys, total: keys.length }, (key, delimiter) =>
      inspectProperty(this, object, key, delimiter, inspect),
    );
    const width = output.preferredWidth - 2 * (Number.isFinite(depth) ? depth : 0) - 2;
    const body = parts.length === 0 ? undefined : arrange(parts, width, output.clone());
    return enclose(
      output,
      this,
      object,
      body,
      this.forceMultipleLines || body?.isMultiline() === true,
    );
  },

  diff(actual: Fields, expected: Fields, output, ...tools): Pen {
    if (haveSameClass(actual, expected))
      return diffFields(output, this, actual, expected, equalityJudge(...tools));
    const [got, wanted] = [actual, expected].map((object) => classOf(object, 'Object'));
    output.inline = false;
    return output.text(
      `Mismatching constructors ${got || 'undefined'} should be ${wanted || 'undefined'}`,
    );
  },

  similar(actual: unknown, expected: unknown): boolean {
    if (typeof actual === 'string' && typeof expected === 'string') {
      const [first, second] = [actual.slice(0, SAMPLE), expected.slice(0, SAMPLE)];
      return slipsBetween(first, second) < first.length / 2;
    }
    if (!isObject(actual) || !isObject(expected)) return false;
    if (isArray(actual) || isArray(expected)) return isArray(actual) && isArray(expected);
    if (tagOf(actual) !== tagOf(expected) || ArrayBuffer.isView(actual))
      return tagOf(actual) === tagOf(expected);
    const [keys, others] = [Object.keys(actual), Object.keys(expected)];
    return 4 * keys.filter((key) => key in expected).length >= Math.max(keys.length, others.length);
  },
};

/** Removes duplicate keys. An index is the same key whether it is a number or a string. */
export function uniqueKeys(keys: readonly PropertyKey[]): PropertyKey[] {
  const byName = new Map<string | symbol, PropertyKey>();
  for (const key of keys) {
    const name = typeof key === 'number' ? String(key) : key;
    if (!byName.has(name)) byName.set(name, key);
  }
  return [...byName.values()];
}

function classOf({ constructor: type }: Fields, plain = ''): string {
  const name =
    typeof type === 'function' && typeof type.name === 'string' ? tidyName(type.name) : '';
  return name === 'Object' ? plain : name;
}

function inspectProperty(
  type: Type,
  object: Fields,
  key: PropertyKey,
  delimiter: Pen,
  inspect: Inspect,
): Pen {
  const { get, set } = Object.getOwnPropertyDescriptor(object, key) ?? {};
  const read = attempt(() => [set && !get ? set : type.valueForKey(object, key)]);
  let value = read ? inspect(read[0]) : delimiter.clone().jsComment('/* throws */');
  // A block keeps the later lines of an `expect.it` aligned with its first.
  if (typeof read?.[0] === 'function' && '_expectIt' in read[0]) value = value.clone().block(value);
  const property = drawn(delimiter, (pen) =>
    type.property(pen.text(set && !get ? 'set ' : ''), key, value),
  );
  property.amend(delimiter);
  return get ? property.sp().jsComment(set ? '/* getter/setter */' : '/* getter */') : property;
}

/**
 * Lays properties out. A few go all on one line or each on its own, and many are wrapped to fill
 * their lines.
 */
function arrange(parts: readonly Pen[], width: number, body: Pen): Pen {
  const total = parts.reduce(
    (sum, part) => sum + (part.isMultiline() ? width : part.size().width),
    0,
  );
  const isFilled = parts.length > FEW_KEYS || total < width;
  let column = 0;
  for (const [index, part] of parts.entries()) {
    const size = part.size();
    const fits = isFilled && size.height === 1 && column + size.width + 1 < width;
    if (index > 0) body.text(fits ? ' ' : '\n');
    column = fits || index === 0 ? column + size.width + 1 : size.height > 1 ? width : size.width;
    body.append(part);
  }
  return body;
}
