import { expect as tellwhy } from '@tellwhy/expect';
import { jest } from '@tellwhy/mock';
import { expect as jestExpect } from 'expect';
import { fn, ModuleMocker } from 'jest-mock';
import { expect, test } from 'vitest';
import { compareLibraries } from './support/against-jest.js';
import { scriptFor, transcriptOf } from './support/mock-scripts.js';

const CASES = Number(process.env.TELLWHY_CASES ?? 12_000);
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

test('generated scripts of mock calls go as they do with jest-mock', {
  timeout: 3_600_000,
}, async () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + CASES / 10; seed++) {
    const script = scriptFor(seed);
    const theirs = await transcriptOf(script, new ModuleMocker(globalThis));
    const ours = await transcriptOf(script, jest);
    const step = theirs.findIndex((line, index) => line !== ours[index]);
    expect(ours[step], `seed ${seed}:\n${script.slice(0, step).join('\n')}\n`).toBe(theirs[step]);
  }
});
