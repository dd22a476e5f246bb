import type { Token } from '../output/token.ts';
import { token } from '../output/token.ts';
import { escapeInvisible } from './characters.ts';
import { type Change, changesOnEachSide, showChanges, WHOLE } from './inline-diff.ts';
import type { Side } from './marks.ts';

/** Prints removed and added lines, with the changed words marked on both sides. */
export function markChangedLines(
  removed: readonly string[],
  added: readonly string[],
): Record<Side, Token[][]> {
  const changes = changesByLine(removed, added);
  const show = (lines: readonly string[], side: Side): Token[][] =>
    lines.map((line, index) =>
      showTrailingSpaces(
        showChanges(line, changes[side][index] ?? [], side, escapeInvisible, line.length > WHOLE),
      ),
    );
  return { expected: show(removed, 'expected'), received: show(added, 'received') };
}

function changesByLine(
  removed: readonly string[],
  added: readonly string[],
): Record<Side, Change[][]> {
  if (removed.length === 0 || added.length === 0) return { expected: [], received: [] };
  if (removed.length === added.length) {
    const pairs = removed.map((line, index) => changesOnEachSide(line, added[index]));
    return {
      expected: pairs.map((pair) => pair.expected),
      received: pairs.map((pair) => pair.received),
    };
  }
  // Which line became which is not known, so they are compared as two texts.
  const { expected, received } = changesOnEachSide(removed.join('\n'), added.join('\n'));
  return { expected: shareOut(expected, removed), received: shareOut(received, added) };
}

function shareOut(changes: readonly Change[], lines: readonly string[]): Change[][] {
  let next = 0;
  return lines.map(({ length }) => {
    const offset = next;
    next += length + 1;
    return changes
      .filter(({ start, end }) => start <= offset + length && end >= offset)
      .map(({ start, end, isLookAlike }) => ({
        start: Math.max(0, start - offset),
        end: Math.min(length, end - offset),
        isLookAlike,
      }));
  });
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
