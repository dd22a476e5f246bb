import { COLOUR_CODES } from '../output/ansi.ts';
import { type Token, textOf, token } from '../output/token.ts';
import { escapeControls } from '../text/characters.ts';
import { describeType } from '../values/names.ts';
import { withGutter } from './gutter.ts';

export interface FormatOptions {
  /** The width of the gutter, with its bar. The default is 10. */
  readonly padding?: number;
  /** How many lines of the file come before `code`. The default is 0. */
  readonly startLine?: number;
}

/** A place in some code. Lines and columns count from 1, as in a stack trace. */
export interface CodePosition extends FormatOptions {
  readonly code: string;
  readonly line: number;
  readonly column: number;
}

/**
 * Code with line numbers. It may have colours already.
 *
 * @example
 * formatCode('let a;', { padding: 5, startLine: 8 }); // ' 9 | let a;'
 */
export function formatCode(code: string, options: FormatOptions = {}): string {
  const { startLine, padding } = withDefaults(options);
  return textOf(withGutter(linesOf(code).map(lineTokens()), startLine, padding));
}

/** Code with line numbers, and a caret under one place. It may have colours already. */
export function formatErrorCode(position: CodePosition): string {
  const { line, column } = position;
  const { startLine, padding } = withDefaults(position);
  const lines = linesOf(position.code);
  checkRange('line', line, startLine + 1, startLine + lines.length);
  checkRange('column', column, 1, Number.MAX_SAFE_INTEGER);
  const before = lines[line - startLine - 1].replace(COLOUR_CODES, '').slice(0, column - 1);
  return textOf(withGutter(lines.map(lineTokens()), startLine, padding, { line, before }));
}

function withDefaults({ startLine = 0, padding = 10 }: FormatOptions): Required<FormatOptions> {
  checkRange('startLine', startLine, 0, Number.MAX_SAFE_INTEGER);
  checkRange('padding', padding, 0, 1000);
  return { startLine, padding };
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
  throw new RangeError(`${name} must be a whole number, ${range}. It was ${String(value)}.`);
}

function linesOf(code: string): string[] {
  if (typeof code !== 'string')
    throw new TypeError(`The code must be a string. It was ${describeType(code)}.`);
  return code.split(/\r\n|[\r\n]/);
}

/**
 * Converts lines in their order. Colours pass and other control characters are spelled out. A colour
 * that runs past the end of a line is ended before the gutter, and taken up after it.
 */
function lineTokens(): (line: string) => Token[] {
  let open: string[] = [];
  return (line) => {
    let text = open.join('');
    for (const [index, part] of line.split(COLOUR_CODES).entries()) {
      const code = `\u001b[${part}m`;
      if (index % 2 === 1) open = stillOpen(open, part, code);
      text += index % 2 === 1 ? code : escapeControls(part);
    }
    return [token(open.length > 0 ? `${text}\u001b[0m` : text)];
  };
}

/** The codes that each closing code ends, by how they start. */
const ENDS: Record<string, RegExp> = {
  22: /\[[12]m/,
  23: /\[3m/,
  24: /\[4m/,
  27: /\[7m/,
  39: /\[(?:[39][0-7]m|38;)/,
  49: /\[(?:(?:4|10)[0-7]m|48;)/,
};

function stillOpen(open: string[], parameters: string, code: string): string[] {
  if (parameters === '' || parameters === '0') return [];
  return parameters in ENDS
    ? open.filter((other) => !ENDS[parameters].test(other))
    : [...open.slice(-8), code];
}
