import { align, type Gap } from '@tellwhy/equality';
import { count, type Limits, sizeOf } from '../output/size.ts';
import { joinTokens, type Token, token } from '../output/token.ts';
import { boundaryAt, escapeInvisible } from './characters.ts';
import { diffInline } from './inline-diff.ts';

/** How many unchanged lines stay on each side of a change. */
const CONTEXT = 2;
const MAX_LINE = 160;

/** Two texts line by line. Lines are numbered as in the received text, but for the expected ones. */
export function diffLines(expectedText: string, receivedText: string, limits: Limits): Token[] {
  const expected = expectedText.split('\n');
  const received = receivedText.split('\n');
  const gaps = align(expected.length, received.length, (a, b) => expected[a] === received[b]);
  const width = String(Math.max(expected.length, received.length)).length;
  const lines: Token[][] = [];
  const gutter = (sign: string, index: number): string =>
    `${sign} ${String(index + 1).padStart(width)} | `;

  const unchanged = (from: number, to: number, head: number, tail: number): void => {
    const folded = to - from - head - tail;
    for (let index = from; index < to; index++) {
      if (folded > 1 && index === from + head) {
        lines.push([token(`  … ${count(folded, 'equal line')}`, 'muted')]);
        index += folded - 1;
      } else {
        lines.push([token(gutter(' ', index) + escapeLine(shorten(received[index])), 'muted')]);
      }
    }
  };

  let at = 0;
  let size = 0;
  for (const [position, gap] of gaps.entries()) {
    if (lines.length >= limits.lines || size > limits.bytes / 3) {
      lines.push([token(`  … ${count(gaps.length - position, 'more change')} left out`, 'muted')]);
      return joinTokens(lines, '\n');
    }
    const before = lines.length;
    unchanged(at, gap.bStart, position === 0 ? 0 : CONTEXT, CONTEXT);
    const room = Math.max(3, Math.min(limits.lines / 4, (limits.lines - lines.length) >> 1));
    lines.push(...changedLines(expected, received, gap, room, gutter));
    size += sizeOf(lines.slice(before).flat());
    at = gap.bEnd;
  }
  unchanged(at, received.length, CONTEXT, 0);
  return joinTokens(lines, '\n');
}

function changedLines(
  expected: readonly string[],
  received: readonly string[],
  gap: Gap,
  room: number,
  gutter: (sign: string, index: number) => string,
): Token[][] {
  const removed = expected.slice(gap.aStart, Math.min(gap.aEnd, gap.aStart + room));
  const added = received.slice(gap.bStart, Math.min(gap.bEnd, gap.bStart + room));
  const pairs =
    removed.length === added.length
      ? removed.map((line, index) => diffInline(line, added[index], escapeInvisible))
      : [];

  const show = (
    texts: string[],
    side: 'expected' | 'received',
    start: number,
    end: number,
  ): Token[][] => {
    const sign = side === 'expected' ? '-' : '+';
    const lines = texts.map((text, index) => [
      token(gutter(sign, start + index), side),
      ...showTrailingSpaces(pairs[index]?.[side] ?? [token(escapeInvisible(shorten(text)), side)]),
    ]);
    const more = end - start - texts.length;
    return more > 0
      ? [...lines, [token(`${sign} … ${count(more, 'more line')} left out`, side)]]
      : lines;
  };
  return [
    ...show(removed, 'expected', gap.aStart, gap.aEnd),
    ...show(added, 'received', gap.bStart, gap.bEnd),
  ];
}

function showTrailingSpaces(tokens: Token[]): Token[] {
  let isTrailing = true;
  const marked = tokens.toReversed().map((piece) => {
    if (!isTrailing) return piece;
    const kept = piece.text.trimEnd();
    isTrailing = kept === '';
    return token(kept + '·'.repeat(piece.text.length - kept.length), piece.style);
  });
  return marked.reverse();
}

/** An unchanged line keeps its tabs, and drops a line end that both texts share. */
function escapeLine(line: string): string {
  return line.replace(/\r$/, '').split('\t').map(escapeInvisible).join('\t');
}

function shorten(line: string): string {
  return line.length > MAX_LINE ? `${line.slice(0, boundaryAt(line, MAX_LINE))}…` : line;
}
