import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import type { Tally } from '@tellwhy/snapshot';

// Under `--parallel` the tests run in workers, and the run ends in the main process. A plugin has
// no channel between the two, so each worker adds its counts to the file that this variable names.

const VARIABLE = 'TELLWHY_MOCHA_TALLIES';

/** The counts of a run, from all its processes. */
export class Tallies {
  readonly isWorker: boolean = process.env.MOCHA_WORKER_ID !== undefined;
  #file = this.isWorker ? process.env[VARIABLE] : undefined;
  #own: Tally[] | undefined = undefined;

  /** Starts to collect the counts. Call it in the main process. */
  open(): void {
    this.#own = [];
    const folder = attempt(() => mkdtempSync(join(tmpdir(), 'tellwhy-')));
    if (folder === undefined) return;
    this.#file = join(folder, 'tallies');
    writeFileSync(this.#file, '');
    process.env[VARIABLE] = this.#file;
    process.once('exit', () => attempt(() => rmSync(folder, { recursive: true, force: true })));
  }

  /** Returns false if no process collects the counts, or a test has left the file system mocked. */
  add(tally: Tally): boolean {
    if (!this.isWorker) return this.#own?.push(tally) !== undefined;
    const append = (): true => {
      appendFileSync(this.#file ?? '', `${JSON.stringify(tally)}\n`);
      return true;
    };
    return attempt(append) ?? false;
  }

  get all(): Tally[] {
    const read = (): Tally[] =>
      readFileSync(this.#file ?? '', 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
    // A process that has run tests itself has no workers.
    return this.#own?.length ? this.#own : (attempt(read) ?? []);
  }
}
