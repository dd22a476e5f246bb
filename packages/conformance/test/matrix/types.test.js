import { expect, test } from 'vitest';
import { errorsOf } from '../support/compilers.js';
import { byRun } from '../support/this-run.js';

const SETUPS = byRun({
  quick: [
    ['jest-30', 'jest', 7, 'nodenext'],
    ['vitest-5', 'vitest', 7, 'nodenext'],
  ],
  long: [
    ['jest-29', 'jest', 5, 'commonjs'],
    ['jest-30', 'jest-globals', 5, 'preserve'],
    ['jest-29', 'jest-globals', 7, 'nodenext'],
    ['vitest-3.2', 'vitest', 7, 'nodenext'],
    ['vitest-4.0', 'vitest', 7, 'preserve'],
    ['vitest-4', 'vitest', 5, 'commonjs'],
  ],
});

test.each(SETUPS)('in %s, tellwhy/types/%s compiles under TypeScript %s as %s', async (...row) => {
  expect(await errorsOf(...row)).toEqual([]);
});
