import { align, type Gap } from '@tellwhy/equality';
import { count, type Limits, sizeOf } from '../output/size.ts';
import { joinTokens, type Token, token } from '../output/token.ts';
import { markChangedLines } from './changed-lines.ts';
import { boundaryAt, escapeLine } from './characters.ts';
import type { Side } from './marks.ts';

const MAX_LINE = 160;
/** From this many on, lines that differ only in their indentation are not marked as changes. */
const MANY_INDENTED = 3;
/**
 * Indentation is not ignored when more lines than this differ, as each of them may have to be
 * shown.
 */
const MAX_INDENTED = 1000;

/**
 * Diffs two texts line by line. Removed lines are numbered as in the expected text, and all others
 * as in the received.
 */
export function diffLines(expectedText: string, receivedText: string, limits: Limits): Token[] {
  const expected = expectedText.split('\n');
  const received = receivedText.split('\n');
  const gaps = gapsBetween(expected, received);
  // Show five lines of context, as Jest does, or fewer if that would leave no room for the changes.
  const context = gaps.length <= limits.lines / 15 ? 5 : gaps.length <= limits.lines / 5 ? 2 : 1;
  const width = String(Math.max(expected.length, received.length)).length;
  const gutter = (sign: string, index: number): string =>
    `${sign} ${String(index + 1).padStart(width)} | `;
  const lines: Token[][] = [];
  let hasIndented = false;

  /**
   * Prints the unchanged lines from `from` to `to`. Adding `shift` to a received index gives the
   * expected one.
   */
  const unchanged = (from: number, to: number, shift: number, head: number, tail: number): void => {
    const indentAt = (index: number): number =>
      received[index].length - expected[index + shift].length;
    const isIndented = (index: number): boolean => received[index] !== expected[index + shift];
    const foldsAny = to - from - head - tail > 1;
    let folded = 0;
    const endFold = (last: number): void => {
      if (folded === 0) return;
      const what = isIndented(last)
        ? `${count(folded, 'more line')} indented alike`
        : count(folded, 'equal line');
      lines.push([token(`  … ${what}`, 'muted')]);
      folded = 0;
    };
    for (let index = from; index < to; index++) {
      // A line where the indentation starts to differ, or differs by a new amount, is always shown.
      const isTurn =
        isIndented(index) && (index === from || indentAt(index) !== indentAt(index - 1));
      const isFar = foldsAny && index >= from + head && index < to - tail;
      if (folded > 0 && isIndented(index) !== isIndented(index - 1)) endFold(index - 1);
      if (isFar && !isTurn) {
        folded++;
        continue;
      }
      endFold(index - 1);
      hasIndented ||= isIndented(index);
      const line = gutter(isIndented(index) ? '~' : ' ', index) + shorten(received[index]);
      lines.push([token(line, 'muted')]);
    }
    endFold(to - 1);
  };

  let at = 0;
  let size = 0;
  let changed = 0;
  let shown = 0;
  for (const gap of gaps) {
    if (changed >= 2 * limits.lines || size > limits.bytes / 2) break;
    const before = lines.length;
    unchanged(at, gap.bStart, gap.aStart - gap.bStart, shown === 0 ? 0 : context, context);
    const room = Math.max(3, Math.floor(limits.lines / Math.min(4, gaps.length - shown)));
    const block = changedLines(expected, received, gap, room, limits.bytes / 6, gutter);
    lines.push(...block);
    changed += block.length;
    size += sizeOf(lines.slice(before).flat());
    at = gap.bEnd;
    shown++;
  }
  if (shown === gaps.length)
    unchanged(at, received.length, expected.length - received.length, context, 0);
  else lines.push([token(`  … ${count(gaps.length - shown, 'more change')} left out`, 'muted')]);
  if (hasIndented) lines.push([token('Lines with ~ differ only in their indentation.', 'muted')]);
  return joinTokens(lines, '\n');
}

/**
 * Aligns two lists of lines. It ignores indentation where that is clearer, as wrapping a block in
 * another indents every line.
 */
function gapsBetween(expected: readonly string[], received: readonly string[]): Gap[] {
  const aligned = (a: readonly string[], b: readonly string[]): Gap[] =>
    align(a.length, b.length, (i, j) => a[i] === b[j]);
  const removedBy = (gaps: readonly Gap[]): number =>
    gaps.reduce((sum, { aStart, aEnd }) => sum + aEnd - aStart, 0);
  const exact = aligned(expected, received);
  if (removedBy(exact) < MANY_INDENTED) return exact;
  const unindented = (lines: readonly string[]): string[] =>
    lines.map((line) => line.replace(/^[ \t]+/, ''));
  const loose = aligned(unindented(expected), unindented(received));
  const isClearer =
    removedBy(exact) - removedBy(loose) >= MANY_INDENTED && removedBy(exact) <= MAX_INDENTED;
  return loose.length > 0 && isClearer ? loose : exact;
}

function changedLines(
  expected: readonly string[],
  received: readonly string[],
  gap: Gap,
  room: number,
  bytes: number,
  gutter: (sign: string, index: number) => string,
): Token[][] {
  const marked = markChangedLines(
    expected.slice(gap.aStart, Math.min(gap.aEnd, gap.aStart + room)),
    received.slice(gap.bStart, Math.min(gap.bEnd, gap.bStart + room)),
  );
  const show = (side: Side, sign: string, start: number, end: number): Token[][] => {
    const lines: Token[][] = [];
    let size = 0;
    for (const line of marked[side]) {
      if (size > bytes) break;
      lines.push([token(gutter(sign, start + lines.length), side), ...line]);
      size += sizeOf(lines[lines.length - 1]);
    }
    const more = end - start - lines.length;
    if (more > 0) lines.push([token(`${sign} … ${count(more, 'more line')} left out`, side)]);
    return lines;
  };
  const removed = show('expected', '-', gap.aStart, gap.aEnd);
  const added = show('received', '+', gap.bStart, gap.bEnd);
  // Lines that were each changed a little are read best in pairs.
  const arePairs =
    removed.length === added.length &&
    gap.aEnd - gap.aStart === gap.bEnd - gap.bStart &&
    marked.expected.every((line) => line.some(({ style, text }) => style === 'expected' && text));
  return arePairs ? removed.flatMap((line, at) => [line, added[at]]) : [...removed, ...added];
}

/** Shortens an unchanged line, and drops its carriage return, which both texts share. */
function shorten(line: string): string {
  const start = line.length > MAX_LINE ? `${line.slice(0, boundaryAt(line, MAX_LINE))}…` : line;
  return escapeLine(start.replace(/\r$/, ''));
}
