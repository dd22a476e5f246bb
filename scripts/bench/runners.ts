import { run } from './processes.ts';
import { inProject } from './scratch.ts';
import { SUITES, WATCHED_SUITES } from './suites.ts';
import { duration, printTable, ratio, showProgress } from './table.ts';

const RUNS = 5;
const TELLWHY = 'node_modules/tellwhy/dist/tellwhy.cjs';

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
      const [stock, ours] = await bestTimes(files, ['stock', 'ours'].map(argsFor));
      rows.push([name, duration(ours), `${duration(stock)}, ${ratio(stock / ours)}`]);
    }
  }
  printTable(['Whole run', 'With Tellwhy', 'Without'], rows);
}

const COMMANDS = [['explain'], ['explain', '--suspects'], ['audit']];

/** The same runs under Tellwhy's commands, against an ordinary run with Tellwhy. */
export async function measureWatchedRuns(filter = ''): Promise<void> {
  const rows: string[][] = [];
  for (const [runner, argsFor] of Object.entries(RUNNERS)) {
    for (const [suite, files] of Object.entries(WATCHED_SUITES)) {
      const name = `${runner}: ${suite}`;
      if (!new RegExp(filter).test(name)) continue;
      showProgress(name);
      const watched = COMMANDS.map((words) => [TELLWHY, ...words, '--', process.execPath]);
      const commands = [[], ...watched].map((start) => [...start, ...argsFor('ours')]);
      const [ordinary, ...others] = await bestTimes(files, commands);
      rows.push([name, duration(ordinary), ...others.map((time) => ratio(time / ordinary))]);
    }
  }
  printTable(['Watched run', 'Ordinary', ...COMMANDS.map((words) => words.join(' '))], rows);
}

/** The shortest time of each command of Node's, in nanoseconds. They take turns. */
async function bestTimes(files: Record<string, string>, commands: string[][]): Promise<number[]> {
  const best = commands.map(() => Number.POSITIVE_INFINITY);
  await inProject({ ...CONFIGS, ...files }, async (cwd) => {
    for (let round = 0; round < RUNS; round++) {
      for (const [index, args] of commands.entries()) {
        const start = performance.now();
        await run(process.execPath, args, { cwd });
        best[index] = Math.min(best[index], (performance.now() - start) * 1e6);
      }
    }
  });
  return best;
}
