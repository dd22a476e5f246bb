import { type Token, token } from '@tellwhy/print';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle of text. What follows it on its line stands to its right, at the top. */
export interface Block extends Size {
  readonly lines: readonly Line[];
}

export type Line = (Token | Block)[];

export function isBlock(piece: Token | Block | undefined): piece is Block {
  return piece !== undefined && 'lines' in piece;
}

export function blockOf(lines: readonly Line[]): Block {
  return { lines: lines.map((line) => [...line]), ...measure(lines) };
}

export function measure(lines: readonly Line[]): Size {
  let [width, height] = [0, 0];
  for (const line of lines) {
    let [across, down] = [0, 1];
    for (const piece of line) {
      across += isBlock(piece) ? piece.width : piece.text.length;
      if (isBlock(piece)) down = Math.max(down, piece.height);
    }
    width = Math.max(width, across);
    height += down;
  }
  return { width, height };
}

/**
 * Returns `lines` with `more` added at their very end, which may be on the last line of a block.
 */
export function amended(lines: readonly Line[], more: readonly Line[]): Line[] {
  const last = lines[lines.length - 1];
  const end = last.at(-1);
  const tail = isBlock(end)
    ? [[...last.slice(0, -1), blockOf(amended(end.lines, more))]]
    : [[...last, ...more[0]], ...more.slice(1).map((line) => [...line])];
  return [...lines.slice(0, -1), ...tail];
}

/** Flattens lines into tokens, with each block put in its place. */
export function tokensOf(lines: readonly Line[]): Token[] {
  const rows: Row[] = [];
  paint(lines, rows, 0, 0);
  return Array.from(rows, (row, index) => [
    ...(index === 0 ? [] : [token('\n')]),
    ...(row?.tokens ?? []),
  ]).flat();
}

interface Row {
  readonly tokens: Token[];
  width: number;
}

function paint(lines: readonly Line[], rows: Row[], top: number, left: number): void {
  let y = top;
  for (const line of lines) {
    let x = left;
    rows[y] ??= { tokens: [], width: 0 };
    const row = rows[y];
    for (const piece of line) {
      if (isBlock(piece)) {
        paint(piece.lines, rows, y, x);
        x += piece.width;
      } else {
        if (x > row.width) row.tokens.push(token(' '.repeat(x - row.width)));
        row.tokens.push(piece);
        x += piece.text.length;
        row.width = x;
      }
    }
    y += measure([line]).height;
  }
}
