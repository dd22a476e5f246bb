import unexpected from 'unexpected';
import { expect, test } from 'vitest';
import { run } from '../../../conformance/test/support/project.js';

const CASES = Number(process.env.TELLWHY_CASES ?? 10_000);

test("generated sentences get Unexpected's verdict", { timeout: 3_600_000 }, async () => {
  const args = [`${import.meta.dirname}/../compare-sentences.js`, String(CASES)];
  const { passes, phrases, differing } = JSON.parse((await run(process.execPath, args, {})).stdout);
  console.info({ passes, phrases, differing: differing.length });
  expect(phrases).toBe(Object.keys(unexpected.assertions).length);
  expect(passes).toBeGreaterThan(CASES / 4);
  expect(differing.filter(({ verdict }) => typeof verdict !== 'boolean')).toEqual([]);
  expect(differing.length).toBeLessThan(CASES * 0.005);
});
