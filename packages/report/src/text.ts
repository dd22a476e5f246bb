import { joinTokens, render, type Token } from '@tellwhy/print';

/** The text of a report for the terminal, with an empty line before each block. */
export function textOfBlocks(blocks: readonly Token[][]): string {
  const text = render(joinTokens(blocks, '\n\n')).replace(/(?<! ) +$/gm, '');
  return `\n${process.env.GITHUB_ACTIONS === 'true' ? withoutCommands(text) : text}\n`;
}

/**
 * Breaks up `::` and `##[` with a zero-width space. GitHub Actions would otherwise obey them as
 * commands, even in a user's value.
 */
function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*:)(?=:)|(#)(?=#\[)/gm, '$1$2\u200b');
}
