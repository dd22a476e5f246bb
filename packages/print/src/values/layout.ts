import { type Token, textOf, token } from '../output/token.ts';

/** A printed value whose line breaks are not yet chosen. */
export interface Shape {
  /** A whole leaf, or what comes before the parts, with the opening bracket. */
  readonly head: Token[];
  readonly parts?: Shape[];
  readonly close?: string;
  /** The parts are children between two tags, with no commas. */
  readonly isMarkup?: boolean;
}

export function leaf(...head: Token[]): Shape {
  return { head };
}

/** `shape` with a key or the like in front. */
export function labelled(label: Token[], shape: Shape): Shape {
  return { ...shape, head: [...label, ...shape.head] };
}

export function onOneLine({ head, parts = [], close = '', isMarkup }: Shape): Token[] {
  const padding = token(close === '}' && parts.length > 0 ? ' ' : '');
  const inside = parts.flatMap((part, index) => [
    token(index === 0 || isMarkup ? '' : ', '),
    ...onOneLine(part),
  ]);
  return [...head, padding, ...inside, padding, token(close)];
}

/**
 * On one line where that fits into `width`, and else with one part on each line. Neighbours of up
 * to `short` characters share their lines.
 */
export function layOut(shape: Shape, width: number, short = 0, indent = ''): Token[] {
  const line = onOneLine(shape);
  const { head, parts = [], close = '', isMarkup } = shape;
  if (parts.length === 0 || indent.length + textOf(line).length <= width) return line;
  const inner = `${indent}  `;
  let room = 0;
  const body = parts.flatMap((part) => {
    const tokens = layOut(part, width, short, inner);
    const { length } = textOf(tokens);
    const isShort = length <= short && !isMarkup;
    const sharesLine = isShort && length + 2 <= room;
    room = isShort ? (sharesLine ? room : width - inner.length) - length - 2 : 0;
    return [token(sharesLine ? ' ' : `\n${inner}`), ...tokens, token(isMarkup ? '' : ',')];
  });
  return [...head, ...body, token(`\n${indent}${close}`)];
}
