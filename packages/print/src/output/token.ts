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

/** The same text with one meaning. Marked changes stay marked. */
export function restyle(tokens: readonly Token[], style: Style): Token[] {
  return tokens.map((piece) =>
    piece.style.endsWith('-change') ? piece : token(piece.text, style),
  );
}

export function joinTokens(parts: readonly (readonly Token[])[], separator: string): Token[] {
  return parts.flatMap((part, index) => (index === 0 ? part : [token(separator), ...part]));
}

/** Starts each line with `prefix`. */
export function prefixLines(tokens: readonly Token[], prefix: Token): Token[] {
  return [prefix, ...indentRest(tokens, prefix)];
}

/** Starts each line but the first with `prefix`. */
export function indentRest(tokens: readonly Token[], prefix: Token): Token[] {
  return tokens.flatMap((piece) =>
    piece.text
      .split('\n')
      .flatMap((line, index) =>
        index === 0 ? [token(line, piece.style)] : [token('\n'), prefix, token(line, piece.style)],
      ),
  );
}
