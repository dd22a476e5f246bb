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

/** On one line where that fits into `width`, and else with one part on each line. */
export function layOut(shape: Shape, width: number, indent = ''): Token[] {
  const line = onOneLine(shape);
  const { head, parts = [], close = '' } = shape;
  if (parts.length === 0 || indent.length + textOf(line).length <= width) return line;
  const inner = `${indent}  `;
  const body = parts.flatMap((part) => [
    token(`\n${inner}`),
    ...layOut(part, width, inner),
    token(shape.isMarkup ? '' : ','),
  ]);
  return [...head, ...body, token(`\n${indent}${close}`)];
}
