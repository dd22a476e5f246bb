/** What a piece of text means. A format decides how that looks. */
export type Style =
  | 'plain'
  /** Text that only frames the rest. */
  | 'muted'
  | 'heading'
  | 'path'
  | 'cause'
  | 'advice'
  | 'expected'
  | 'received'
  /** The characters that differ, within an expected or a received text. */
  | 'expected-change'
  | 'received-change'
  | 'string'
  | 'number'
  | 'keyword'
  | 'property'
  | 'class'
  | 'type'
  | 'function'
  | 'variable'
  | 'parameter'
  | 'regexp'
  | 'comment';

export interface Token {
  readonly text: string;
  readonly style: Style;
}

export function token(text: string, style: Style = 'plain'): Token {
  return { text, style };
}

export function textOf(tokens: readonly Token[]): string {
  let text = '';
  for (const piece of tokens) text += piece.text;
  return text;
}

export function lengthOf(tokens: readonly Token[]): number {
  let length = 0;
  for (const piece of tokens) length += piece.text.length;
  return length;
}

/** Gives all tokens one style, except those that mark a change. */
export function restyle(tokens: readonly Token[], style: Style): Token[] {
  return tokens.map((piece) =>
    piece.style === 'expected-change' || piece.style === 'received-change'
      ? piece
      : token(piece.text, style),
  );
}

// This and the layout of values use loops, because `flatMap` took a fifth of the time of a small
// failure.

export function joinTokens(parts: readonly (readonly Token[])[], separator: string): Token[] {
  const joined: Token[] = [];
  for (let index = 0; index < parts.length; index++) {
    if (index > 0) joined.push(token(separator));
    for (const piece of parts[index]) joined.push(piece);
  }
  return joined;
}

/** Starts each line with `prefix`. */
export function prefixLines(tokens: readonly Token[], prefix: Token): Token[] {
  return [prefix, ...indentRest(tokens, prefix)];
}

/** Starts each line but the first with `prefix`. */
export function indentRest(tokens: readonly Token[], prefix: Token): Token[] {
  const indented: Token[] = [];
  for (const piece of tokens) {
    if (!piece.text.includes('\n')) {
      indented.push(piece);
      continue;
    }
    for (const [index, line] of piece.text.split('\n').entries()) {
      if (index > 0) indented.push(token('\n'), prefix);
      indented.push(token(line, piece.style));
    }
  }
  return indented;
}

export function linesOf(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [[]];
  for (const { text, style } of tokens) {
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) lines.push([]);
      lines[lines.length - 1].push(token(part, style));
    }
  }
  return lines;
}
