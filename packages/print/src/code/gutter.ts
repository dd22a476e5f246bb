import { joinTokens, type Token, token } from '../output/token.ts';
import { escapeControls } from '../text/characters.ts';

/** The place to put a caret under. */
export interface Mark {
  readonly line: number;
  /** The text of that line before the place, without colours. */
  readonly before: string;
}

/** What takes two columns of a terminal: East Asian scripts, full-width forms and emoji. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** Numbers the lines from `startLine + 1`, in a gutter that is at least `padding` wide. */
export function withGutter(
  lines: readonly Token[][],
  startLine: number,
  padding: number,
  mark?: Mark,
): Token[] {
  const widest = `${mark ? '> ' : ''}${startLine + lines.length} | `;
  const width = Math.max(padding, widest.length);
  const numbered = lines.flatMap((line, index) => {
    const number = startLine + index + 1;
    if (number !== mark?.line) return [[token(`${number} | `.padStart(width), 'muted'), ...line]];
    const [indent, label] = [
      ' '.repeat(width - widest.length),
      `${number} | `.padStart(widest.length - 1),
    ];
    return [
      [token(indent), token('>', 'received'), token(label, 'muted'), ...line],
      [token('| '.padStart(width), 'muted'), token(blankOut(mark.before)), token('^', 'received')],
    ];
  });
  return joinTokens(numbered, '\n');
}

/** White space as wide as `text`. Tabs stay, as only the terminal knows their width. */
function blankOut(text: string): string {
  const graphemes = new Intl.Segmenter().segment(escapeControls(text));
  return Array.from(graphemes, ({ segment }) =>
    segment === '\t' ? '\t' : WIDE.test(segment) ? '  ' : ' ',
  ).join('');
}
