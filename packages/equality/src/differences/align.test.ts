import fc from 'fast-check';
import { expect, test } from 'vitest';
import { align } from './align.ts';

function longestCommon(a, b) {
  let row = new Array(b.length + 1).fill(0);
  for (const item of a) {
    const next = [0];
    for (const [at, other] of b.entries())
      next.push(item === other ? row[at] + 1 : Math.max(row[at + 1], next[at]));
    row = next;
  }
  return row[b.length];
}

function apply(gaps, a, b) {
  return gaps.reduceRight(
    (list, gap) =>
      list.toSpliced(gap.aStart, gap.aEnd - gap.aStart, ...b.slice(gap.bStart, gap.bEnd)),
    a,
  );
}

test('the gaps turn one list into the other, and leave as much as can be left', () => {
  const list = fc.array(fc.nat(3), { maxLength: 25 });
  fc.assert(
    fc.property(list, list, (a, b) => {
      const gaps = align(a.length, b.length, (i, j) => a[i] === b[j]);
      expect(apply(gaps, a, b)).toEqual(b);
      expect(a.length - gaps.reduce((sum, gap) => sum + gap.aEnd - gap.aStart, 0)).toBe(
        longestCommon(a, b),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('unrelated lists are given up on after a bounded number of comparisons', () => {
  let comparisons = 0;
  const gaps = align(100_000, 100_000, () => comparisons++ < 0);
  expect(gaps).toEqual([{ aStart: 0, aEnd: 100_000, bStart: 0, bEnd: 100_000 }]);
  expect(comparisons).toBeLessThan(50_000);
});
