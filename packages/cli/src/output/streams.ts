import { joinTokens, render, type Token, token } from '@tellwhy/print';

/** A reader such as `head` closes its pipe early. What is printed after that is dropped, and the command goes on. */
export function survivePipesThatClose(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
}

/** Prints each block on standard output, after an empty line. */
export function printBlocks(blocks: readonly Token[][]): void {
  const text = render(joinTokens(blocks, '\n\n'));
  process.stdout.write(`\n${text.replace(/ +$/gm, '')}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${render([token(text)])}\n`);
}
