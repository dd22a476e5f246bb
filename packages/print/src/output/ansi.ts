import { type Style, type Token, token } from './token.ts';

type Codes = readonly [open: string, close: string];

// Dim, green and red are written as chalk writes them, so that a first line equals Jest's.
const CODES: Partial<Record<Style, Codes>> = {
  muted: ['2', '22'],
  heading: ['1', '22'],
  path: ['1', '22'],
  cause: ['33', '39'],
  advice: ['36', '39'],
  expected: ['32', '39'],
  received: ['31', '39'],
  'expected-change': ['32;7', '27;39'],
  'received-change': ['31;7', '27;39'],
  // Code does not use green or red, which mean expected and received.
  string: ['36', '39'],
  number: ['35', '39'],
  keyword: ['35', '39'],
  class: ['34', '39'],
  type: ['34', '39'],
  function: ['33', '39'],
  parameter: ['3', '23'],
  regexp: ['36', '39'],
  comment: ['2', '22'],
};

// biome-ignore lint/suspicious/noControlCharactersInRegex: it matches the terminal's colour codes.
export const COLOUR_CODES: RegExp = /\u001b\[([\d;]*)m/g;

const STYLE_BY_CODE: Record<string, Style> = {
  1: 'heading',
  2: 'muted',
  31: 'received',
  32: 'expected',
  33: 'cause',
  36: 'advice',
  '31;7': 'received-change',
  '32;7': 'expected-change',
};

/** Each line is coloured by itself, because runners indent and filter messages by line. */
export function toAnsi(tokens: readonly Token[]): string {
  return tokens.map(({ text, style }) => paint(text, CODES[style])).join('');
}

function paint(text: string, codes: Codes | undefined): string {
  if (codes === undefined) return text;
  return text.replace(/[^\n]+/g, (line) => `\u001b[${codes[0]}m${line}\u001b[${codes[1]}m`);
}

/**
 * Protects coloured text from a colour that is later put around it. Colour libraries replace each
 * "default colour" code in a text with their own colour, but leave a full reset alone.
 */
export function shielded(ansi: string): string {
  const reset = '\u001b[0m';
  return reset + ansi.replaceAll('\u001b[39m', reset);
}

/** Reads a message that a custom matcher coloured with Jest's utilities. */
export function fromAnsi(text: string): Token[] {
  let style: Style = 'plain';
  return text.split(COLOUR_CODES).flatMap((part, index) => {
    if (index % 2 === 0) return part === '' ? [] : [token(part, style)];
    style = ['', '0', '22', '39', '27;39'].includes(part)
      ? 'plain'
      : (STYLE_BY_CODE[part] ?? style);
    return [];
  });
}
