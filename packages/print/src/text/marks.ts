import { type Token, token } from '../output/token.ts';
import { boundaryAt, columnsOf } from './characters.ts';

export type Side = 'expected' | 'received';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A range to underline: `^` marks what is wrong, and `~` what agrees. An empty `^` range points at
 * a gap.
 */
export interface Mark extends Span {
  readonly sign: '^' | '~';
}

/** One line of output, and the signs that go under it. They show the place where there is no colour. */
export interface MarkedLine {
  readonly tokens: Token[];
  readonly signs: string;
}

/** Prints the `kept` ranges of a text with their marks, and `…` for what lies outside them. */
export function markLine(
  text: string,
  kept: readonly Span[],
  marks: readonly Mark[],
  side: Side,
  spell: (text: string) => string,
): MarkedLine {
  const tokens: Token[] = [];
  let signs = '';
  const write = (spelt: string, sign: string, isLit: boolean): void => {
    const style = isLit ? (`${side}-change` as const) : side;
    const before = tokens.at(-1)?.style === style ? tokens.pop()?.text : '';
    tokens.push(token(before + spelt, style));
    signs += spelt === '\t' ? spelt : sign.repeat(columnsOf(spelt));
  };
  const signAt = (index: number): string => {
    const over = marks.filter(
      ({ start, end }) => index >= start && index < Math.max(end, start + 1),
    );
    return over.some(({ sign }) => sign === '^') ? '^' : over.length > 0 ? '~' : ' ';
  };
  // A received text highlights every mark. The text that was searched for highlights only what is
  // wrong.
  const isLit = (index: number): boolean =>
    marks.some(
      ({ start, end, sign }) =>
        index >= start && index < end && (side === 'received' || sign === '^'),
    );

  let at = 0;
  for (const span of kept) {
    const start = boundaryAt(text, Math.max(at, span.start));
    if (start > at) write('…', ' ', false);
    at = start;
    for (const character of text.slice(start, boundaryAt(text, Math.max(start, span.end)))) {
      const sign = signAt(at);
      write(character === '\t' && sign === '^' ? '\\t' : spell(character), sign, isLit(at));
      at += character.length;
    }
  }
  if (at < text.length) write('…', ' ', false);
  else if (signAt(at) === '^') signs += '^';
  return { tokens, signs: signs.trimEnd() };
}

/** Picks about `room` characters of a text of `length`, so that they show the first mark. */
export function around(marks: readonly Mark[], length: number, room: number): Span {
  const [first] = marks;
  const fault = marks.find(({ sign }) => sign === '^') ?? first;
  const isShort = first.end - first.start <= room * 0.75;
  const { start, end } = isShort ? first : { start: fault.start, end: fault.start + room / 2 };
  const from = Math.max(0, Math.min(Math.floor((start + end - room) / 2), length - room));
  return { start: from, end: from + room };
}

/** Picks the start and the end of a text, for when it has no mark to show. */
export function bothEnds(length: number, room: number): Span[] {
  if (length <= room + 20) return [{ start: 0, end: length }];
  return [
    { start: 0, end: room >> 1 },
    { start: length - (room >> 1), end: length },
  ];
}
