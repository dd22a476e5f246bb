import { fn } from '@tellwhy/mock';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesOf } from '../../../conformance/test/support/this-run.js';
import { expect as tellwhy } from '../../src/index.ts';
import { failureOf } from '../failure-of.ts';

const FAULT = 'the fault';

const key = fc.constantFrom('id', 'name', 'a b', 'items', '0', 'ü', '');
const leaf = fc.oneof(fc.nat(3), fc.string({ maxLength: 3 }), fc.boolean(), fc.constant(null));

/** Small alphabets, so that a document has many parts that look alike. */
function documents(withMaps) {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.array(tie('value'), { maxLength: 6 }),
      fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
      ...(withMaps
        ? [
            fc
              .array(fc.tuple(key, tie('value')), { maxLength: 3 })
              .map((entries) => new Map(entries)),
          ]
        : []),
    ),
  }));
  return fc.record({ title: leaf, body: value }, { noNullPrototype: true });
}

function partsOf(value) {
  if (value instanceof Map) return [...value];
  if (Array.isArray(value)) return [...value.entries()];
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}

function pathsOfLeaves(value, path = []) {
  const parts = partsOf(value);
  if (typeof value !== 'object' || value === null) return [path];
  return parts.flatMap(([step, part]) => pathsOfLeaves(part, [...path, step]));
}

function withFault(value, [step, ...rest]) {
  if (step === undefined) return FAULT;
  const copy = structuredClone(value);
  if (copy instanceof Map) return copy.set(step, withFault(copy.get(step), rest));
  return Object.assign(copy, { [step]: withFault(copy[step], rest) });
}

const throwing = (cause) => () => {
  throw new Error('failed', { cause });
};

function mockOf(...values) {
  const mock = fn((_, value) => value);
  for (const value of values) mock('event', value);
  return mock;
}

// Each gives the assertion, the steps that its paths start with, and whether it looks into Maps.
const USES = {
  toEqual: [(got, want) => tellwhy(got).toEqual(want), [], true],
  toStrictEqual: [(got, want) => tellwhy(got).toStrictEqual(want), [], true],
  toMatchObject: [(got, want) => tellwhy({ ...got, more: 1 }).toMatchObject(want), [], true],
  toHaveProperty: [
    (got, want) => tellwhy({ a: [got] }).toHaveProperty('a[0]', want),
    ['a', 0],
    true,
  ],
  toContainEqual: [(got, want) => tellwhy([1, { other: 1 }, got]).toContainEqual(want), [2], true],
  'a Set': [(got, want) => tellwhy(new Set([1, got])).toEqual(new Set([want, 1])), [1], true],
  toThrow: [
    (got, want) => tellwhy(throwing(got)).toThrow(new Error('failed', { cause: want })),
    ['cause'],
    false,
  ],
  toHaveBeenCalledWith: [
    (got, want) => tellwhy(mockOf(1, got, {})).toHaveBeenCalledWith('event', want),
    [1],
    true,
  ],
  toHaveBeenLastCalledWith: [
    (got, want) => tellwhy(mockOf(want, got)).toHaveBeenLastCalledWith('event', want),
    [1],
    true,
  ],
  toHaveBeenNthCalledWith: [
    (got, want) => tellwhy(mockOf(got, want)).toHaveBeenNthCalledWith(1, 'event', want),
    [1],
    true,
  ],
  toHaveReturnedWith: [
    (got, want) => tellwhy(mockOf(1, got, {})).toHaveReturnedWith(want),
    [],
    true,
  ],
  toHaveLastReturnedWith: [
    (got, want) => tellwhy(mockOf(want, got)).toHaveLastReturnedWith(want),
    [],
    true,
  ],
  toHaveNthReturnedWith: [
    (got, want) => tellwhy(mockOf(got, want)).toHaveNthReturnedWith(1, want),
    [],
    true,
  ],
  objectContaining: [
    (got, want) =>
      tellwhy({ a: { ...got, more: 1 } }).toEqual({ a: tellwhy.objectContaining(want) }),
    ['a'],
    false,
  ],
  arrayContaining: [
    (got, want) => tellwhy([{ other: 1 }, got, 1]).toEqual(tellwhy.arrayContaining([1, want])),
    [1],
    false,
  ],
  arrayOf: [(got, want) => tellwhy([want, got, want]).toEqual(tellwhy.arrayOf(want)), [1], false],
};

test.each(Object.keys(USES))(
  'one fault in a random document is one difference, at its path: %s',
  async (name) => {
    const [use, prefix, withMaps] = USES[name];
    const property = fc.asyncProperty(documents(withMaps), fc.nat(), async (document, choice) => {
      const paths = pathsOfLeaves(document);
      const path = paths[choice % paths.length];
      const { differences, message } = await failureOf(() =>
        use(withFault(document, path), document),
      );
      expect(differences.map((difference) => [difference.path, difference.received])).toEqual([
        [[...prefix, ...path], FAULT],
      ]);
      expect(message).toContain(FAULT);
    });
    await fc.assert(property, { seed: 1, numRuns: casesOf({ quick: 30, long: 200 }) });
  },
);
