import { render, type Token, token } from '@tellwhy/print';
import { textOfBlocks } from '@tellwhy/report';

/** A reader such as `head` closes its pipe early. What is printed after that is dropped, and the command goes on. */
export function survivePipesThatClose(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    if (code === 'EPIPE') return;
    // Any other failure to print the report, such as a full disk, must not end in success.
    process.once('exit', () => {
      process.exitCode ||= 2;
    });
    printError(`Cannot print the report: ${message}.`);
  });
}

/** Prints each block on standard output, after an empty line. */
export function printBlocks(blocks: readonly Token[][]): void {
  process.stdout.write(textOfBlocks(blocks));
}

export function printError(text: string): void {
  process.stderr.write(`${render([token(text)])}\n`);
}
