import { joinTokens, render, type Token } from '@tellwhy/print';

/** The text of a report for the terminal, with an empty line before each block. */
export function textOfBlocks(blocks: readonly Token[][]): string {
  const text = render(joinTokens(blocks, '\n\n')).replace(/(?<! ) +$/gm, '');
  return `\n${process.env.GITHUB_ACTIONS === 'true' ? withoutCommands(text) : text}\n`;
}

/** GitHub Actions would obey such a mark in a user's value. A zero-width space breaks it. */
function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*:)(?=:)|(#)(?=#\[)/gm, '$1$2\u200b');
}
