import { inject } from 'vitest';

// A file in a folder `matrix` is run by both `pnpm test` and `pnpm test:long`. These share it out.

const CURRENT = ['jest-30', 'vitest-5', 'node:test on Node 24', 'Mocha', 'Bun'];

export const byRun = (choices) => choices[inject('run')];

/** Of these runners, or rows that start with one: the current ones in the quick run, and the others in the long one. */
export function ofThisRun(rows) {
  const isCurrent = (row) => CURRENT.includes(Array.isArray(row) ? row[0] : row);
  return byRun({ quick: rows.filter(isCurrent), long: rows.filter((row) => !isCurrent(row)) });
}

/** How many cases to generate. */
export const casesOf = (counts) => Number(process.env.TELLWHY_CASES ?? byRun(counts));
