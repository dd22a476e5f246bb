import type { Spot } from '@tellwhy/stack';
import { linesOf, type Token, textOf, token } from '../output/token.ts';
import { withGutter } from './gutter.ts';
import { codeTokens } from './highlight.ts';
import { SourceFiles, type SourceSpot } from './source-files.ts';

const LINES_AROUND = 2;
const WIDTH = 160;

/** A file is highlighted once, however many frames are cut from it. */
const highlighted = new WeakMap<readonly string[], Token[][]>();

/** The lines around a frame's place, with a caret. Returns undefined if they cannot be read. */
export function codeFrame(built: Spot | undefined): Token[] | undefined {
  const source = built && new SourceFiles().sourceOf(built);
  return source && frameAround(source);
}

/** The lines around a place in a file, with a caret. Returns undefined if the file has no such line. */
export function frameAround({ lines: texts, line, column }: SourceSpot): Token[] | undefined {
  const lines = highlighted.get(texts) ?? linesOf(codeTokens(texts.join('\n')));
  highlighted.set(texts, lines);
  if (lines[line - 1] === undefined) return undefined;

  // In a minified file, the place may be far to the right.
  const left = column > WIDTH ? column - WIDTH / 2 : 0;
  const start = Math.max(0, line - 1 - LINES_AROUND);
  const shown = lines
    .slice(start, line + LINES_AROUND)
    .map((tokens) => cut(tokens, left, left + WIDTH));
  return withGutter(shown, start, 0, {
    line,
    before: textOf(lines[line - 1]).slice(left, column - 1),
  });
}

function cut(tokens: readonly Token[], from: number, to: number): Token[] {
  let at = 0;
  const kept = tokens.map(({ text, style }) => {
    const part = text.slice(Math.max(0, from - at), Math.max(0, to - at));
    at += text.length;
    return token(part, style);
  });
  return at > to ? [...kept, token('…', 'muted')] : kept;
}
