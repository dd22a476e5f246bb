import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesOf } from '../../../conformance/test/support/this-run.js';
import { expect as say } from '../../src/index.ts';
import { thrownBy } from '../message-of.ts';

test('a failed comparison always has differences, and a diff that marks one', () => {
  const value = fc.anything({
    maxDepth: 2,
    maxKeys: 3,
    key: fc.constantFrom('a', 'b'),
    values: [fc.nat(2)],
    withMap: true,
    withSet: true,
  });
  const property = fc.property(
    value,
    value,
    fc.constantFrom('to equal', 'to exhaustively satisfy'),
    (a, b, phrase) => {
      expect(say([a], phrase, structuredClone([a])).isFulfilled()).toBe(true);
      fc.pre(say.promise(() => say({ v: a }, phrase, { v: b })).isRejected());
      const error = thrownBy(() => say({ v: a }, phrase, { v: b }));
      expect(error.differences).not.toEqual([]);
      expect(String(error.getDiff())).toMatch(/\/\/ (should|missing)/);
    },
  );
  fc.assert(property, { seed: 3, numRuns: casesOf({ quick: 300, long: 2000 }) });
});
