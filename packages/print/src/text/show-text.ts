import { count, type Limits } from '../output/size.ts';
import { type Token, token } from '../output/token.ts';
import { escapeString } from './characters.ts';
import { hasLines, printLines } from './lines.ts';
import {
  around,
  bothEnds,
  type Mark,
  type MarkedLine,
  markLine,
  type Side,
  type Span,
} from './marks.ts';

/** Underlining is only accurate for a line that fits a terminal. */
const WIDTH = 76;

/** A text printed to follow a label, or a `-` or `+`. */
export interface ShownText {
  readonly tokens: Token[];
  /** The `^` and `~` that go under the tokens. */
  readonly signs?: string;
  /** An excerpt around the first mark, for a text that is too long to underline. */
  readonly closeUp?: MarkedLine;
}

/** Prints a short text whole. Of a long one, it prints the start, the end and the first mark. */
export function showText(
  text: string,
  side: Side,
  limits: Limits,
  marks: readonly Mark[] = [],
): ShownText {
  if (hasLines(text)) return { tokens: printLines(text, side, limits, marks) };
  const { length } = text;
  const quoted = (kept: readonly Span[]): MarkedLine => {
    const { tokens, signs } = markLine(text, kept, marks, side, escapeString);
    return { tokens: [token('"', side), ...tokens, token('"', side)], signs: signs && ` ${signs}` };
  };
  if (length <= WIDTH) return quoted([{ start: 0, end: length }]);

  // Escapes make a text up to six times as long.
  const sample = text.slice(0, limits.value);
  const room = Math.floor(
    limits.value * Math.min(1, (2 * sample.length) / escapeString(sample).length),
  );
  const isWhole = length <= room + 20;
  const kept = bothEnds(length, isWhole || marks.length === 0 ? room : room / 3);
  if (!isWhole && marks.length > 0) kept.splice(1, 0, around(marks, length, room >> 1));
  const total = isWhole ? [] : [token(` (${count(length, 'character')})`, 'muted')];
  return {
    tokens: [...quoted(kept.sort((a, b) => a.start - b.start)).tokens, ...total],
    closeUp: marks.length === 0 ? undefined : quoted([around(marks, length, WIDTH)]),
  };
}
