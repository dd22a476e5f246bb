import { align, type Gap } from '@tellwhy/equality';
import { type Token, token } from '../output/token.ts';
import { boundaryAt, commonStart, escapeNonAscii, lookAlike } from './characters.ts';

export interface InlineDiff {
  readonly expected: Token[];
  readonly received: Token[];
}

/** Texts up to this length are shown whole. */
const WHOLE = 100;
/** How much unchanged text stays on each side of a change. */
const CONTEXT = 24;
/** Between the first and the last change, this many characters are aligned. */
const MAX_ALIGNED = 20_000;
const MAX_CHANGES = 8;
const MAX_CHANGE = 120;

/** Two texts, each on one line, with their changes marked and long unchanged stretches folded. */
export function diffInline(
  expected: string,
  received: string,
  spell: (text: string) => string,
): InlineDiff {
  const all = changesBetween(expected, received);
  const folds = Math.max(expected.length, received.length) > WHOLE;
  const changes = folds ? all.slice(0, MAX_CHANGES) : all;
  const alike = changes.map((gap) =>
    lookAlike(expected.slice(gap.aStart, gap.aEnd), received.slice(gap.bStart, gap.bEnd)),
  );

  const show = (text: string, side: 'expected' | 'received'): Token[] => {
    const tokens: Token[] = [];
    let at = 0;
    for (const [index, gap] of changes.entries()) {
      const [start, end] = side === 'expected' ? [gap.aStart, gap.aEnd] : [gap.bStart, gap.bEnd];
      const before = fold(text.slice(at, start), folds, index === 0 ? 0 : CONTEXT, CONTEXT);
      // A mark on the whole of a text points at nothing.
      const style = end - start === text.length ? side : (`${side}-change` as const);
      const change = spell(fold(text.slice(start, end), folds, MAX_CHANGE, 0));
      tokens.push(token(spell(before), side));
      tokens.push(
        token(alike[index] && end - start <= MAX_CHANGE ? escapeNonAscii(change) : change, style),
      );
      at = end;
    }
    return [...tokens, token(spell(fold(text.slice(at), folds, CONTEXT, 0)), side)];
  };
  return { expected: show(expected, 'expected'), received: show(received, 'received') };
}

/** Keeps `head` characters of the start and `tail` of the end. */
function fold(text: string, folds: boolean, head: number, tail: number): string {
  if (!folds || text.length <= head + tail + 4) return text;
  return `${text.slice(0, boundaryAt(text, head))}…${text.slice(boundaryAt(text, text.length - tail))}`;
}

function changesBetween(a: string, b: string): Gap[] {
  const start = commonStart(a, b);
  let end = 0;
  const most = Math.min(a.length, b.length) - start;
  while (end < most && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  if (boundaryAt(a, a.length - end) !== a.length - end) end--;

  const whole = { aStart: start, aEnd: a.length - end, bStart: start, bEnd: b.length - end };
  if (Math.max(whole.aEnd, whole.bEnd) - start > MAX_ALIGNED) return [whole];
  const aPoints = [...a.slice(start, whole.aEnd)];
  const bPoints = [...b.slice(start, whole.bEnd)];
  const aOffsets = offsetsOf(aPoints, start);
  const bOffsets = offsetsOf(bPoints, start);

  const changes: Gap[] = [];
  for (const gap of align(aPoints.length, bPoints.length, (i, j) => aPoints[i] === bPoints[j])) {
    const change = {
      aStart: aOffsets[gap.aStart],
      aEnd: aOffsets[gap.aEnd],
      bStart: bOffsets[gap.bStart],
      bEnd: bOffsets[gap.bEnd],
    };
    const last = changes.at(-1);
    // A letter or two that happen to match would only chop one change into confetti.
    if (last !== undefined && change.aStart - last.aEnd < 3) {
      changes[changes.length - 1] = { ...change, aStart: last.aStart, bStart: last.bStart };
    } else {
      changes.push(change);
    }
  }
  return changes;
}

function offsetsOf(points: readonly string[], start: number): number[] {
  const offsets = [start];
  for (const point of points) offsets.push(offsets[offsets.length - 1] + point.length);
  return offsets;
}
