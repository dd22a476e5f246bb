import { inject } from 'vitest';

// A file in a folder `matrix` is run by both `pnpm test` and `pnpm test:long`. These share it out.

const CURRENT = ['jest-30', 'vitest-5', 'node:test on Node 24', 'Mocha', 'Bun'];

export const byRun = (choices) => choices[inject('run')];

/** Of these names, or rows that start with one, the quick run has some, and the long run the rest. */
export function ofThisRun(rows, quick = CURRENT) {
  const isQuick = (row) => quick.includes(Array.isArray(row) ? row[0] : row);
  return byRun({ quick: rows.filter(isQuick), long: rows.filter((row) => !isQuick(row)) });
}

/** How many cases to generate. */
export const casesOf = (counts) => Number(process.env.TELLWHY_CASES ?? byRun(counts));
