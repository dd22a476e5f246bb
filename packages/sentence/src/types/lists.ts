import { isArray, isDense, isIndex, keysOf } from '@tellwhy/equality/values';
import { enterStructure } from '@tellwhy/equality/walk';
import { diffItems } from '../diffs/items.ts';
import { equalityJudge } from '../diffs/judge.ts';
import type { Pen } from '../pen/pen.ts';
import { compareByKeys, plainValue } from './equality.ts';
import { DEFAULT_DEPTH, drawn, enclose, inspectParts } from './inspect.ts';
import { allKeys, itemsOf, type List, namedKeysOf, ownNamedKeys } from './list-parts.ts';
import type { Inspect, Members, Type } from './type.ts';

/** At the last level that is shown, a longer list is left out. */
const SHORT = 10;

/** A longer list is not searched for named keys, as that means listing all its indices. */
const MAX_LISTED = 200_000;

export const ARRAY_LIKE: Members = {
  name: 'array-like',
  base: 'object',
  numericalPropertiesOnly: true,
  prefix: (output: Pen) => output.text('['),
  suffix: (output: Pen) => output.text(']'),
  getKeys: allKeys,
  getKeysNonNumerical: namedKeys,

  compare(actual: List, expected: List, rules, walk): boolean {
    const closed = enterStructure(actual, expected, rules, walk);
    if (closed !== undefined) return closed;
    if (this.valueForKey !== plainValue || !isArray(actual) || !isArray(expected)) {
      const [first, second] = [actual, expected].map((list) => itemsOf(this, list));
      const named = [actual, expected].map((list) => ownNamedKeys(this, list));
      return (
        walk.items(first, second, rules) &&
        compareByKeys(this, actual, expected, named, rules, walk)
      );
    }
    if (isDense(actual) && isDense(expected)) return walk.items(actual, expected, rules);
    // The arrays are compared by key, because a sparse one may be billions long.
    const keys = [actual, expected].map((list) =>
      keysOf(list).filter((key) => !this.numericalPropertiesOnly || isIndex(key)),
    );
    return (
      (actual.length === expected.length ||
        walk.mismatch('size', actual.length, expected.length, rules, 'length')) &&
      compareByKeys(this, actual, expected, keys, rules, walk)
    );
  },

  inspect(list: List, depth: number, output: Pen, inspect: Inspect): Pen {
    const keys = this.getKeys === allKeys ? lazyKeys(this, list) : withTotal(this.getKeys(list));
    return inspectList(this, list, keys, depth, output, (key: PropertyKey) => {
      const isHole = typeof key === 'number' && !this.hasKey(list, key);
      const value = isHole ? output.clone() : inspect(this.valueForKey(list, key));
      return drawn(output, (pen) => this.property(pen, key, value, true));
    });
  },

  diff(actual: List, expected: List, output, ...tools): Pen {
    const [first, second] = [actual, expected].map((list) => output.vocabulary.types.of(list));
    if (first === second)
      return diffItems(output, [this, actual], [this, expected], equalityJudge(...tools));
    output.inline = false;
    return output.text(`Mismatching types ${first.name} should be ${second.name}`);
  },
};

/** Writes the items on one line if they fit, and otherwise each on its own line. */
export function inspectList<Key>(
  type: Type,
  list: unknown,
  keys: { keys: Iterable<Key>; total: number },
  depth: number,
  output: Pen,
  write: (key: Key) => Pen,
): Pen {
  if (depth === 1 && keys.total > SHORT)
    return output
      .append(drawn(output, (pen) => type.prefix(pen, list)))
      .text('...')
      .append(drawn(output, (pen) => type.suffix(pen, list)));
  let width = 0;
  const parts = inspectParts(type, output, keys, (key, delimiter) => {
    const part = write(key);
    width += part.isMultiline() ? Number.POSITIVE_INFINITY : part.size().width;
    return part.amend(delimiter);
  });
  const indentation = Math.max(DEFAULT_DEPTH - depth, 0) * output.indentationWidth;
  const isTall = type.forceMultipleLines || width > output.preferredWidth - 22 - indentation;
  const body = output.clone();
  for (const [index, part] of parts.entries())
    body.text(index === 0 ? '' : isTall ? '\n' : ' ').append(part);
  return enclose(output, type, list, parts.length === 0 ? undefined : body, isTall);
}

function namedKeys(list: List): PropertyKey[] {
  return isArray(list) && isDense(list) ? [] : keysOf(list).filter((key) => !isIndex(key));
}

function lazyKeys(type: Type, list: List): { keys: Iterable<PropertyKey>; total: number } {
  const named = list.length > MAX_LISTED ? [] : namedKeysOf(type, list);
  function* keys(): Generator<PropertyKey> {
    for (let index = 0; index < list.length; index++) yield index;
    yield* named;
  }
  return { keys: keys(), total: list.length + named.length };
}

function withTotal<Key>(keys: Key[]): { keys: Key[]; total: number } {
  return { keys, total: keys.length };
}
