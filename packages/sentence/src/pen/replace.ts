import type { Loose } from '@tellwhy/mock';
import { token } from '@tellwhy/print';
import type { BasePen } from './base-pen.ts';
import { COLOURS } from './colours.ts';
import { blockOf, isBlock, type Line } from './layout.ts';

/**
 * Writes the replacement for a match. It is given the colours of the text, the match and its
 * groups.
 */
export type Replacer<Pen> = (this: Pen, colours: string[], ...match: Loose[]) => unknown;

/** `lines` with the matches in each piece of text replaced. `blank` is cloned to write them. */
export function replaced<Pen extends BasePen>(
  lines: readonly Line[],
  pattern: RegExp,
  write: Replacer<Pen>,
  blank: Pen,
): Line[] {
  const output = blank.clone();
  for (const [index, line] of lines.entries()) {
    output.nl(index === 0 ? 0 : 1);
    for (const piece of line) {
      if (isBlock(piece)) {
        const block = blockOf(replaced(piece.lines, pattern, write, blank));
        // A block with no text is padding, and keeps its width.
        const isPadding = piece.lines.every((inner) => inner.length === 0);
        output.lines[output.lines.length - 1].push(isPadding ? piece : block);
        continue;
      }
      const { text, style } = piece;
      const [colour] = Object.entries(COLOURS).find(([, meaning]) => meaning === style) ?? [];
      const fresh = new RegExp(pattern);
      let at = 0;
      for (const match of fresh.global ? text.matchAll(fresh) : [fresh.exec(text)]) {
        if (match === null) break;
        output.appendTokens([token(text.slice(at, match.index), style)]);
        write.call(output, colour === undefined || style === 'plain' ? [] : [colour], ...match);
        at = match.index + match[0].length;
      }
      output.appendTokens([token(text.slice(at), style)]);
    }
  }
  return output.lines;
}
