import { run } from './processes.ts';
import { inProject } from './scratch.ts';
import { printTable, showProgress } from './table.ts';

const CALLS = 200_000;

const IMPLEMENTATIONS = { 'a number': '(a) => a', 'a promise': 'async (a) => a' };

/** Measures how much the heap grows for each call of a mock that is still in use. */
export async function measureMemory(): Promise<void> {
  const rows: string[][] = [];
  for (const [result, implementation] of Object.entries(IMPLEMENTATIONS)) {
    showProgress(`Memory of a mock that returns ${result}`);
    const program = `
      const mock = require(process.argv[2]).fn(${implementation});
      const used = () => (gc(), process.memoryUsage().heapUsed);
      const before = used();
      for (let call = 0; call < ${CALLS}; call++) mock(call, 1);
      setTimeout(() => console.log(Math.round((used() - before) / mock.mock.calls.length)));`;
    const sizes = await inProject({ 'calls.cjs': program }, async (cwd) => [
      await run(process.execPath, ['--expose-gc', 'calls.cjs', 'tellwhy'], { cwd }),
      await run(process.execPath, ['--expose-gc', 'calls.cjs', 'jest-mock'], { cwd }),
    ]);
    rows.push([`two arguments, returning ${result}`, ...sizes.map((size) => `${size} bytes`)]);
  }
  printTable(['Kept for each call of a mock', 'Tellwhy', 'Jest'], rows);
}
