import { ModuleMocker } from 'jest-mock';
import { expect, test } from 'vitest';
import { casesOf } from '../../../conformance/test/support/this-run.js';
import { jest } from '../../src/index.ts';
import { scriptFor, transcriptOf } from '../mock-scripts.js';

const SCRIPTS = casesOf({ quick: 300, long: 1200 });
const FIRST_SEED = Number(process.env.TELLWHY_FIRST_SEED ?? 0);

test('generated scripts of mock calls go as they do with jest-mock', {
  timeout: 3_600_000,
}, async () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SCRIPTS; seed++) {
    const script = scriptFor(seed);
    const theirs = await transcriptOf(script, new ModuleMocker(globalThis));
    const ours = await transcriptOf(script, jest);
    const step = theirs.findIndex((line, index) => line !== ours[index]);
    expect(ours[step], `seed ${seed}:\n${script.slice(0, step).join('\n')}\n`).toBe(theirs[step]);
  }
});
