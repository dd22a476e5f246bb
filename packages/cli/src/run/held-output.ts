import type { ChildProcess } from 'node:child_process';
import { finished } from 'node:stream/promises';

/** Beyond this size, the start of the output is dropped. A runner says at the end why it failed. */
const MAX_BYTES = 8_000_000;
const LAST_WORDS_MS = 500;

/** What the user's command has printed under `--quiet`. It is kept in memory, as the disk may be full. */
export class HeldOutput {
  readonly #chunks: Buffer[] = [];
  #start = 0;
  #bytes = 0;

  hold({ stdout, stderr }: ChildProcess): void {
    for (const stream of [stdout, stderr]) stream?.on('data', (chunk: Buffer) => this.#add(chunk));
  }

  /**
   * Waits briefly for the rest of the output. A server that the tests have left running may never
   * close the pipes.
   */
  async drain({ stdout, stderr }: ChildProcess): Promise<void> {
    const signal = AbortSignal.timeout(LAST_WORDS_MS);
    for (const stream of [stdout, stderr]) {
      if (stream !== null) await finished(stream, { signal }).catch(() => stream.destroy());
    }
  }

  release(): void {
    if (this.#start > 0) process.stdout.write('… The start of the output is left out.\n');
    process.stdout.write(Buffer.concat(this.#chunks.slice(this.#start)));
  }

  #add(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    while (this.#bytes > MAX_BYTES) {
      this.#bytes -= this.#chunks[this.#start].length;
      delete this.#chunks[this.#start++];
    }
  }
}
