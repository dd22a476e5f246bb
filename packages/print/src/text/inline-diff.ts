import type { Gap } from '@tellwhy/equality';
import { type Token, token } from '../output/token.ts';
import { changesBetween } from './changes.ts';
import {
  boundaryAt,
  escapeInvisible,
  escapeNonAscii,
  escapeString,
  lookAlike,
} from './characters.ts';
import type { Side, Span } from './marks.ts';

export interface InlineDiff {
  readonly expected: Token[];
  readonly received: Token[];
}

/** A range of one text that the other lacks. */
export interface Change extends Span {
  /** True when it could be mistaken for what the other text has there. */
  readonly isLookAlike: boolean;
}

/** Texts up to this length are shown whole. */
export const WHOLE = 200;
/** How much unchanged text stays on each side of a change. */
const CONTEXT = 32;
const MAX_CHANGES = 8;
const MAX_CHANGE = 200;

/**
 * Prints two texts, each on one line, with their changes marked and long unchanged ranges left out.
 */
export function diffInline(
  expected: string,
  received: string,
  spell: (text: string) => string,
): InlineDiff {
  const changes = changesOnEachSide(expected, received);
  const folds = Math.max(expected.length, received.length) > WHOLE;
  return {
    expected: showChanges(expected, changes.expected, 'expected', spell, folds),
    received: showChanges(received, changes.received, 'received', spell, folds),
  };
}

/**
 * Diffs two strings in quotes. It uses single quotes where that saves escaping every `"`, as in
 * markup and JSON.
 */
export function diffQuoted(expectedText: string, receivedText: string): InlineDiff {
  const holds = (mark: string): boolean =>
    expectedText.includes(mark) || receivedText.includes(mark);
  const quote = holds('"') && !holds("'") ? "'" : '"';
  const spell = (text: string): string =>
    quote === '"' ? escapeString(text) : escapeInvisible(text.replaceAll('\\', '\\\\'));
  const { expected, received } = diffInline(expectedText, receivedText, spell);
  return {
    expected: [token(quote, 'expected'), ...expected, token(quote, 'expected')],
    received: [token(quote, 'received'), ...received, token(quote, 'received')],
  };
}

export function changesOnEachSide(expected: string, received: string): Record<Side, Change[]> {
  const gaps = changesBetween(expected, received);
  const isLookAlike = ({ aStart, aEnd, bStart, bEnd }: Gap): boolean =>
    Math.max(aEnd - aStart, bEnd - bStart) <= MAX_CHANGE &&
    lookAlike(expected.slice(aStart, aEnd), received.slice(bStart, bEnd));
  const alike = gaps.map(isLookAlike);
  return {
    expected: gaps.map((gap, i) => ({ start: gap.aStart, end: gap.aEnd, isLookAlike: alike[i] })),
    received: gaps.map((gap, i) => ({ start: gap.bStart, end: gap.bEnd, isLookAlike: alike[i] })),
  };
}

export function showChanges(
  text: string,
  all: readonly Change[],
  side: Side,
  spell: (text: string) => string,
  folds: boolean,
): Token[] {
  const changes = folds ? all.slice(0, MAX_CHANGES) : all;
  const shown = (start: number, end: number, head: number, tail: number): string =>
    spell(folds ? fold(text.slice(start, end), head, tail) : text.slice(start, end));
  const tokens: Token[] = [];
  let at = 0;
  for (const { start, end, isLookAlike } of changes) {
    // A change that covers the whole text is not highlighted, as that would point at nothing.
    const style = end - start === text.length ? side : (`${side}-change` as const);
    const change = shown(start, end, MAX_CHANGE - CONTEXT, CONTEXT);
    tokens.push(
      token(shown(at, start, tokens.length === 0 ? 0 : CONTEXT, CONTEXT), side),
      token(isLookAlike ? escapeNonAscii(change) : change, style),
    );
    at = end;
  }
  return [...tokens, token(shown(at, text.length, all.length === 0 ? WHOLE : CONTEXT, 0), side)];
}

/** Keeps `head` characters of the start and `tail` of the end. */
function fold(text: string, head: number, tail: number): string {
  if (text.length <= head + tail + 4) return text;
  return `${text.slice(0, boundaryAt(text, head))}…${text.slice(boundaryAt(text, text.length - tail))}`;
}
