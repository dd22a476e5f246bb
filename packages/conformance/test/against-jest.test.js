import { expect as tellwhy } from '@tellwhy/expect';
import { jest } from '@tellwhy/mock';
import { expect as jestExpect } from 'expect';
import { fn } from 'jest-mock';
import { expect, test } from 'vitest';
import { compareLibraries } from './support/against-jest.js';
import { casesOf } from './support/this-run.js';

const CASES = casesOf({ quick: 3000, long: 12_000 });
const FIRST_SEED = Number(process.env.TELLWHY_FIRST_SEED ?? 0);

test("generated assertions get Jest's verdict and first line", { timeout: 3_600_000 }, async () => {
  const tally = await compareLibraries(
    { expect: jestExpect, fn },
    { expect: tellwhy, fn: jest.fn },
    { from: FIRST_SEED, count: CASES },
  );
  const { verdicts, firstLines, unexplained, rereadGenerators, ...counts } = tally;
  console.info({ ...counts, rereadGenerators: rereadGenerators.length });

  expect(verdicts.slice(0, 10)).toEqual([]);
  // Jest copies control characters into the first line. We spell them out.
  expect(firstLines.filter(({ theirs }) => !/\p{Cc}/u.test(theirs)).slice(0, 10)).toEqual([]);
  expect(unexplained.slice(0, 10)).toEqual([]);
  expect(rereadGenerators.length).toBeLessThan(CASES / 2000);
  expect(Math.min(counts.passes, counts.failures)).toBeGreaterThan(CASES / 4);
});
