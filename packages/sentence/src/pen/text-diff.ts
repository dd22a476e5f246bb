import { align, type Gap } from '@tellwhy/equality';
import { limits } from '@tellwhy/expect';
import { boundaryAt, count, diffInline, escapeInvisible, type Token, token } from '@tellwhy/print';
import type { BasePen } from './base-pen.ts';

/** How many unchanged lines stay on each side of a change. */
const CONTEXT = 3;
const MAX_LINE = 200;

/**
 * Diffs two texts line by line, with `-` before the actual lines, and `+` before the expected ones.
 */
export function writeTextDiff(output: BasePen, actualText: string, expectedText: string): void {
  const [actual, expected] = [actualText, expectedText].map(linesOf);
  const gaps = align(actual.length, expected.length, (a, b) => actual[a] === expected[b]);
  const rows: Token[][] = [];
  let at = 0;
  for (const [index, gap] of gaps.entries()) {
    const room = limits().lines - rows.length;
    if (room <= 0) {
      rows.push([omission(count(gaps.length - index, 'more change'))]);
      at = actual.length;
      break;
    }
    rows.push(...unchanged(actual.slice(at, gap.aStart), index === 0 ? 0 : CONTEXT, CONTEXT));
    rows.push(
      ...changed(actual, expected, gap, Math.max(CONTEXT, Math.min(room, limits().lines / 2) >> 1)),
    );
    at = gap.aEnd;
  }
  rows.push(...unchanged(actual.slice(at), CONTEXT, 0));
  for (const [index, row] of rows.entries()) output.nl(index === 0 ? 0 : 1).appendTokens(row);
}

/** Each line keeps its line feed, so that a last line without one differs. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function unchanged(lines: readonly string[], head: number, tail: number): Token[][] {
  const show = (line: string): Token[] => [token(` ${spell(line)}`)];
  const folded = lines.length - head - tail;
  if (folded <= 1) return lines.map(show);
  return [
    ...lines.slice(0, head).map(show),
    [omission(`${folded} lines`)],
    ...lines.slice(head + folded).map(show),
  ];
}

function changed(actual: string[], expected: string[], gap: Gap, room: number): Token[][] {
  const removed = actual.slice(gap.aStart, Math.min(gap.aEnd, gap.aStart + room));
  const added = expected.slice(gap.bStart, Math.min(gap.bEnd, gap.bStart + room));
  const pairs = removed
    .slice(0, added.length)
    .map((line, index) => diffInline(withoutEnd(added[index]), withoutEnd(line), escapeInvisible));
  const endsInLineFeed = (lines: string[]): boolean | undefined => lines.at(-1)?.endsWith('\n');
  const differInEnd = pairs.length > 0 && endsInLineFeed(removed) !== endsInLineFeed(added);

  const show = (lines: string[], side: 'received' | 'expected', total: number): Token[][] => {
    const sign = token(side === 'received' ? '-' : '+', side);
    const rows = lines.map((line, index) => [
      sign,
      ...(pairs[index]?.[side] ?? [token(spell(line), side)]),
    ]);
    if (total > lines.length) rows.push([sign, omission(`${total - lines.length} lines`)]);
    else if (differInEnd && endsInLineFeed(lines))
      rows.at(-1)?.push(token('\\n', `${side}-change`));
    return rows;
  };
  return [
    ...show(removed, 'received', gap.aEnd - gap.aStart),
    ...show(added, 'expected', gap.bEnd - gap.bStart),
  ];
}

function omission(what: string): Token {
  return token(`... ${what} omitted ...`, 'comment');
}

function withoutEnd(line: string): string {
  return line.endsWith('\n') ? line.slice(0, -1) : line;
}

function spell(line: string): string {
  const text = withoutEnd(line);
  return escapeInvisible(
    text.length > MAX_LINE ? `${text.slice(0, boundaryAt(text, MAX_LINE))}…` : text,
  );
}
