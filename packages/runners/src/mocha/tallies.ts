import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from '@tellwhy/equality';
import { summaryOf, type Tally } from '@tellwhy/snapshot';

// Under `--parallel` the tests run in workers, and the run ends in the main process. A plugin has no
// channel between the two, so each worker adds its counts to a file that the environment names.

const VARIABLE = 'TELLWHY_MOCHA_TALLIES';

/** Standard output is the reporter's, and may be JSON. */
function print(tallies: readonly Tally[]): void {
  process.stderr.write(summaryOf(tallies));
}

/** Starts to gather, in the main process. Gives the function that prints the sum. */
export function gatherTallies(): () => void {
  const folder = attempt(() => mkdtempSync(join(tmpdir(), 'tellwhy-')));
  if (folder === undefined) return () => {};
  const file = join(folder, 'tallies');
  writeFileSync(file, '');
  process.env[VARIABLE] = file;
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return () => {
    const lines = readFileSync(file, 'utf8').split('\n').slice(0, -1);
    print(lines.map((line) => JSON.parse(line)));
  };
}

export function reportTally(tally: Tally): void {
  const file = process.env[VARIABLE];
  if (file === undefined) print([tally]);
  else appendFileSync(file, `${JSON.stringify(tally)}\n`);
}
