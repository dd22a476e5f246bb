import { lengthOf, type Token, token } from '../output/token.ts';

/** A printed value whose line breaks are not yet chosen. */
export interface Shape {
  /** The whole text of a leaf, or the text before the parts, including the opening bracket. */
  readonly head: Token[];
  readonly parts?: Shape[];
  readonly close?: string;
  /** True when the parts are children between two tags, and so get no commas. */
  readonly isMarkup?: boolean;
}

export function leaf(...head: Token[]): Shape {
  return { head };
}

/** Puts a label, such as a key, in front of a shape. */
export function labelled(label: Token[], { head, parts, close, isMarkup }: Shape): Shape {
  return { head: label.concat(head), parts, close, isMarkup };
}

export function onOneLine(shape: Shape): Token[] {
  const line: Token[] = [];
  writeLine(shape, line);
  return line;
}

function writeLine({ head, parts = [], close, isMarkup }: Shape, line: Token[]): void {
  const isPadded = close === '}' && parts.length > 0;
  for (const piece of head) line.push(piece);
  if (isPadded) line.push(token(' '));
  for (let index = 0; index < parts.length; index++) {
    if (index > 0 && !isMarkup) line.push(token(', '));
    writeLine(parts[index], line);
  }
  if (close !== undefined) line.push(token(isPadded ? ' }' : close));
}

/**
 * Lays a shape out on one line if that fits into `width`, and otherwise with one part on each line.
 * Neighbouring parts of up to `short` characters share a line.
 */
export function layOut(shape: Shape, width: number, short = 0, indent = ''): Token[] {
  const line = onOneLine(shape);
  const { head, parts = [], close = '', isMarkup } = shape;
  if (parts.length === 0 || indent.length + lengthOf(line) <= width) return line;
  const inner = `${indent}  `;
  const lines = [...head];
  let room = 0;
  for (const part of parts) {
    const tokens = layOut(part, width, short, inner);
    const length = lengthOf(tokens);
    const isShort = length <= short && !isMarkup;
    const sharesLine = isShort && length + 2 <= room;
    room = isShort ? (sharesLine ? room : width - inner.length) - length - 2 : 0;
    lines.push(token(sharesLine ? ' ' : `\n${inner}`));
    for (const piece of tokens) lines.push(piece);
    if (!isMarkup) lines.push(token(','));
  }
  lines.push(token(`\n${indent}${close}`));
  return lines;
}
