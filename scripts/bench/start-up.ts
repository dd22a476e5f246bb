import { run } from './processes.ts';
import { inProject } from './scratch.ts';
import { duration, printTable, ratio, showProgress } from './table.ts';

const RUNS = 15;

const LOADERS = {
  '`require`': (name: string): string => `require('${name}')`,
  '`import`': (name: string): string => `await import('${name}')`,
};

/** The time from before the import to after the first assertion, each in a new process. */
export async function measureStartUp(): Promise<void> {
  const rows: string[][] = [];
  for (const [way, load] of Object.entries(LOADERS)) {
    const programOf = (name: string): string => `
      const start = performance.now();
      const { expect } = ${load(name)};
      expect({ a: [1] }).toEqual({ a: [1] });
      console.log(performance.now() - start);`;
    const extension = way === '`import`' ? 'mjs' : 'cjs';
    const files = Object.fromEntries(
      ['tellwhy', 'expect'].map((name) => [`${name}.${extension}`, programOf(name)]),
    );
    showProgress(`Start-up by ${way}`);
    const [ours, jests] = await inProject(files, async (cwd) => {
      const best = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
      for (let round = 0; round < RUNS; round++) {
        for (const [index, file] of Object.keys(files).entries())
          best[index] = Math.min(
            best[index],
            Number(await run(process.execPath, [file], { cwd })) * 1e6,
          );
      }
      return best;
    });
    rows.push([
      `${way} and one assertion`,
      duration(ours),
      `${duration(jests)}, ${ratio(jests / ours)}`,
    ]);
  }
  printTable(['Start-up', 'Tellwhy', 'Jest'], rows);
}
