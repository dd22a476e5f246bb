import { COLOUR_CODES } from '../output/ansi.ts';
import { changesBetween } from './changes.ts';
import { boundaryAt } from './characters.ts';
import type { Span } from './marks.ts';

/** How many pairs of characters one search may compare. */
const BUDGET = 4_000_000;
/** A longer substring is looked for by its two ends. */
const LONG = 400;
const MAX_PIECES = 16;

const UNSEEN = new RegExp(`(?:\\s|${COLOUR_CODES.source})+`, 'g');

/**
 * Finds the range of `text` that is most like `sought`. Returns undefined unless about two thirds
 * of it agree.
 */
export function nearestStretch(text: string, sought: string): Span | undefined {
  const span =
    sameLetters(text, sought) ??
    (sought.length > LONG ? byBothEnds(text, sought) : byEdits(text, sought));
  return span && { start: boundaryAt(text, span.start), end: boundaryAt(text, span.end) };
}

/** Finds a range that differs from `sought` only in letter case, white space and colour codes. */
function sameLetters(text: string, sought: string): Span | undefined {
  const lettersOf = (whole: string): string =>
    // U+0130 gets longer in lower case, which would shift all later indices.
    whole.replace(UNSEEN, '').replaceAll('İ', 'i').toLowerCase();
  const letters = lettersOf(sought);
  const index = letters.length < 2 ? -1 : lettersOf(text).indexOf(letters);
  if (index === -1) return undefined;
  let [start, end] = [index, index + letters.length];
  for (const { index: at, 0: unseen } of text.matchAll(UNSEEN)) {
    if (at >= end) break;
    if (at <= start) start += unseen.length;
    end += unseen.length;
  }
  // A short word turns up by chance across the gaps between others.
  const joinsWords = end - start > letters.length && !/\s/.test(sought) && letters.length < 6;
  return joinsWords && /\s/.test(text.slice(start, end)) ? undefined : { start, end };
}

function byEdits(text: string, sought: string): Span | undefined {
  // The longer the text, the more has to agree before it is more than chance.
  const agreeing = text.length > 1000 ? 5 : 3;
  let most = Math.min(Math.floor(sought.length / 3), sought.length - agreeing);
  let best: Span | undefined;
  for (const window of most < 1 ? [] : likelyWindows(text, sought)) {
    const { edits, ...span } = fewestEdits(text, window, sought);
    if (edits <= most) [best, most] = [span, edits - 1];
    if (most < 1) break;
  }
  return best && toWholeWords(text, best, sought);
}

/** Sellers' algorithm: edit distance, where a match may start anywhere. */
function fewestEdits(text: string, window: Span, sought: string): Span & { edits: number } {
  const { length } = sought;
  const edits = Int32Array.from({ length: length + 1 }, (_, row) => row);
  const starts = new Int32Array(length + 1).fill(window.start);
  let best = { start: window.start, end: window.start, edits: length };
  const misfit = ({ start, end }: Span): number => Math.abs(end - start - length);
  for (let index = window.start; index < window.end; index++) {
    const unit = text.charCodeAt(index);
    let [diagonal, diagonalStart] = [0, index];
    starts[0] = index + 1;
    for (let row = 1; row <= length; row++) {
      let cost = diagonal + (sought.charCodeAt(row - 1) === unit ? 0 : 1);
      let start = diagonalStart;
      diagonal = edits[row];
      diagonalStart = starts[row];
      const neighbour = edits[row] < edits[row - 1] ? row : row - 1;
      if (edits[neighbour] + 1 < cost) {
        cost = edits[neighbour] + 1;
        start = starts[neighbour];
      }
      edits[row] = cost;
      starts[row] = start;
    }
    if (edits[length] > best.edits) continue;
    const here = { start: starts[length], end: index + 1, edits: edits[length] };
    if (here.edits < best.edits || (here.start === best.start && misfit(here) < misfit(best)))
      best = here;
  }
  return best;
}

/**
 * Picks the ranges worth searching: all of a short text, or the parts of a long one with the most
 * and rarest pieces of `sought`.
 */
function likelyWindows(text: string, sought: string): Span[] {
  const { length } = sought;
  if (text.length * length <= BUDGET) return [{ start: 0, end: text.length }];
  const scores = new Float64Array(Math.ceil(text.length / length) + 1);
  const size = Math.max(3, Math.ceil(length / MAX_PIECES));
  for (let next = 0; next < length; next += size) {
    const offset = Math.min(next, length - size);
    const piece = sought.slice(offset, offset + size);
    const windows: number[] = [];
    for (let at = text.indexOf(piece); at !== -1; ) {
      const window = Math.floor(Math.max(0, at - offset) / length);
      windows.push(window);
      at = text.indexOf(piece, (window + 1) * length + offset);
    }
    const rarity = Math.log(scores.length / windows.length);
    for (const window of windows) scores[window] += rarity;
  }
  const wanted = Math.floor(BUDGET / (4 * length * length));
  const least = scores.toSorted().at(-wanted) ?? 0;
  const [better, equal]: number[][] = [[], []];
  scores.forEach((score, window) => {
    if (score > least) better.push(window);
    else if (score === least && score > 0 && equal.length < wanted) equal.push(window);
  });
  return [...better, ...equal].slice(0, wanted).map((window) => ({
    start: Math.max(0, (window - 1) * length),
    end: Math.min(text.length, (window + 3) * length),
  }));
}

function byBothEnds(text: string, sought: string): Span | undefined {
  const { length } = sought;
  const find = (within: string, part: string): Span | undefined => {
    const start = within.indexOf(part);
    return start === -1 ? byEdits(within, part) : { start, end: start + part.length };
  };
  const [head, tail] = [sought.slice(0, LONG / 2), sought.slice(-LONG / 2)];
  const start = find(text, head)?.start ?? Math.max(0, (find(text, tail)?.end ?? 0) - length);
  const from = start + Math.floor((length - tail.length) / 2);
  const end =
    from + (find(text.slice(from, start + 2 * length), tail)?.end ?? start + length - from);
  const changed = changesBetween(sought, text.slice(start, end)).reduce(
    (sum, gap) => sum + Math.max(gap.aEnd - gap.aStart, gap.bEnd - gap.bStart),
    0,
  );
  return changed <= length / 3 ? { start, end: Math.min(end, text.length) } : undefined;
}

/** Extends a range to a word boundary at each end that differs from `sought` anyway. */
function toWholeWords(text: string, { start, end }: Span, sought: string): Span {
  const isWithinWord = (index: number): boolean =>
    index > 0 && /^\w\w$/.test(text.slice(index - 1, index + 1));
  let [from, to] = [start, end];
  if (text[start] !== sought[0]) while (start - from < 12 && isWithinWord(from)) from--;
  if (text[end - 1] !== sought.at(-1)) while (to - end < 12 && isWithinWord(to)) to++;
  return { start: from, end: to };
}
