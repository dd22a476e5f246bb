import { person, times } from './data.ts';
import { run } from './processes.ts';
import { inProject } from './scratch.ts';
import { duration, printTable, ratio, showProgress } from './table.ts';

const RUNS = 5;

const HEAVY = `
  const person = ${person};
  for (let group = 0; group < 20; group++) {
    test('group ' + group, () => {
      for (let id = 0; id < 1000; id++) {
        const ada = person(id);
        expect(ada.id).toBe(id);
        expect(ada).toEqual(person(id));
        expect(ada).toMatchObject({ id: expect.any(Number), home: { zip: 1000 + id } });
        expect(ada.roles).toContain('writer');
        expect(ada.email).not.toBeNull();
      }
    });
  }`;

const ORDINARY = `
  const person = ${person};
  for (let id = 0; id < 10; id++) {
    test('person ' + id, () => {
      expect(person(id).id).toBe(id);
      expect(person(id)).toEqual(person(id));
      expect(person(id).roles).toHaveLength(3);
    });
  }`;

const manyOf = (count: number, source: string): Record<string, string> =>
  Object.fromEntries(times(count, (index) => [`${index}.test.js`, source]));

const SUITES = {
  'one file, 100,000 assertions': manyOf(1, HEAVY),
  '40 files, one assertion each': manyOf(40, "test('a', () => { expect(1).toBe(1); });"),
  '30 files, 10 tests of 3 assertions each': manyOf(30, ORDINARY),
};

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
