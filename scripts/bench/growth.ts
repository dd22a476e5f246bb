import { person } from './data.ts';
import { GROWTH_CASES, twin } from './growth-cases.ts';
import { duration, printTable, ratio, showProgress } from './table.ts';

const RUNS = 3;

/** How the time grows from 10,000 to 100,000 records. */
export async function measureGrowth(filter = ''): Promise<void> {
  const { expect } = await import(String('tellwhy'));
  const rows: string[][] = [];
  for (const [name, setUp] of Object.entries(GROWTH_CASES)) {
    if (!new RegExp(filter).test(name)) continue;
    showProgress(`Growth: ${name}`);
    const cells = [(id: number): unknown => person(id), twin].map((make) => {
      const [small, large] = [10_000, 100_000].map((size) => fastest(setUp(expect, size, make)));
      return `${duration(large)}, ${ratio(large / small)}`;
    });
    rows.push([name, ...cells]);
  }
  printTable(['100,000 records, against 10,000', 'Ordinary', 'Differing only far inside'], rows);
}

function fastest(assert: () => void): number {
  let best = Number.POSITIVE_INFINITY;
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    assert();
    best = Math.min(best, (performance.now() - start) * 1e6);
  }
  return best;
}
