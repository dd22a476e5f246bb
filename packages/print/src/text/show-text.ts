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

/** Signs point at the right place only under a line that fits a terminal. */
const WIDTH = 76;

/** A text as it follows a label or a sign. */
export interface ShownText {
  readonly tokens: Token[];
  /** What goes under the tokens. */
  readonly signs?: string;
  /** The place by itself, where the text is too long to have signs under it. */
  readonly closeUp?: MarkedLine;
}

/** A text whole if it is short, and otherwise its start, its end and its first mark. */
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
