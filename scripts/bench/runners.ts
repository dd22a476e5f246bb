import { run } from './processes.ts';
import { inProject } from './scratch.ts';
import { SUITES } from './suites.ts';
import { duration, printTable, ratio, showProgress } from './table.ts';

const RUNS = 5;

const CONFIGS = {
  'stock.cjs': 'module.exports = {};',
  'ours.cjs': "module.exports = { preset: 'tellwhy' };",
  'stock.mjs': 'export default {};',
  'ours.mjs': "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };",
};

const RUNNERS = {
  Jest: (config: string): string[] => [
    ...['node_modules/jest/bin/jest.js', '--runInBand', '--cacheDirectory=node_modules/.cache'],
    `--config=${config}.cjs`,
  ],
  Vitest: (config: string): string[] => [
    ...['node_modules/vitest/vitest.mjs', 'run', '--globals', '--maxWorkers=1'],
    `--config=${config}.mjs`,
  ],
};

/** Whole runs of real Jest and Vitest, from the start of the process to its end. */
export async function measureRunners(filter = ''): Promise<void> {
  const rows: string[][] = [];
  for (const [runner, argsFor] of Object.entries(RUNNERS)) {
    for (const [suite, files] of Object.entries(SUITES)) {
      const name = `${runner}: ${suite}`;
      if (!new RegExp(filter).test(name)) continue;
      showProgress(name);
      const best = { stock: Number.POSITIVE_INFINITY, ours: Number.POSITIVE_INFINITY };
      await inProject({ ...CONFIGS, ...files }, async (cwd) => {
        for (let round = 0; round < RUNS; round++) {
          for (const config of ['stock', 'ours'] as const) {
            const start = performance.now();
            await run(process.execPath, argsFor(config), { cwd });
            best[config] = Math.min(best[config], (performance.now() - start) * 1e6);
          }
        }
      });
      rows.push([
        name,
        duration(best.ours),
        `${duration(best.stock)}, ${ratio(best.stock / best.ours)}`,
      ]);
    }
  }
  printTable(['Whole run', 'With Tellwhy', 'Without'], rows);
}
