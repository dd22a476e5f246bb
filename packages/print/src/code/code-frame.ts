import { type Token, textOf, token } from '../output/token.ts';
import { type Spot, spotOfFrames } from './frames.ts';
import { withGutter } from './gutter.ts';
import { codeTokens } from './highlight.ts';
import { sourceAt } from './source-map.ts';

const LINES_AROUND = 2;
const WIDTH = 160;

/** What V8 counts as the end of a line. */
const LINE_END = /\r\n|[\r\n\u2028\u2029]/;

/** The lines around the first of a stack's `frames`, with a caret. Nothing if they cannot be read. */
export function codeFrame(frames: string): Token[] | undefined {
  const source = sourceOfFrames(frames);
  if (source === undefined) return undefined;
  const { line, column } = source;
  const lines = linesOf(codeTokens(source.lines.join('\n').trimEnd()));
  if (line > lines.length) return undefined;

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

/** The source that the first of `frames` points to, through its source map if it has one. */
export function sourceOfFrames(frames: string): (Spot & { lines: string[] }) | undefined {
  const built = spotOfFrames(frames);
  const source = built && sourceAt(built);
  return source && { ...source, lines: source.text.split(LINE_END) };
}

function linesOf(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [[]];
  for (const { text, style } of tokens) {
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) lines.push([]);
      lines[lines.length - 1].push(token(part, style));
    }
  }
  return lines;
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
