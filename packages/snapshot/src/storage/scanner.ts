/** Something that has no place in a `.snap` file, at an offset into its text. */
export class Fault {
  readonly at: number;
  readonly what: string;

  constructor(at: number, what: string) {
    this.at = at;
    this.what = what;
  }
}

const BLANK = /\s+|\/\/[^\n\u2028\u2029]*/y;
const PLAIN: Record<string, RegExp> = { '`': /[^`\\$]+/y, '"': /[^"\\\n]+/y, "'": /[^'\\\n]+/y };
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|(0(?!\d)|[^xu\d]))/y;

const SHORT_ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
  '\u2028': '',
  '\u2029': '',
};

const CUT_SHORT = 'the file ends in the middle of a snapshot';

/** Reads the few tokens of JavaScript that a `.snap` file is made of. Its line ends must be LF. */
export class Scanner {
  at = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Moves past white space and comments. False at the end of the text. */
  hasMore(): boolean {
    for (;;) {
      if (this.#take(BLANK) !== null) continue;
      if (!this.#text.startsWith('/*', this.at)) return this.at < this.#text.length;
      const end = this.#text.indexOf('*/', this.at + 2);
      if (end === -1) throw new Fault(this.at, 'a comment that never ends');
      this.at = end + 2;
    }
  }

  skip(word: string): boolean {
    const isNext = this.hasMore() && this.#text.startsWith(word, this.at);
    if (isNext) this.at += word.length;
    return isNext;
  }

  expect(word: string): void {
    if (!this.skip(word)) throw this.#unexpected(word);
  }

  /** Reads the end of a statement: a semicolon, or a line break if Prettier has removed that. */
  endStatement(): void {
    const from = this.at;
    if (this.skip(';') || !this.hasMore()) return;
    if (!this.#text.slice(from, this.at).includes('\n')) throw this.#unexpected(';');
  }

  /** A string in any of the three kinds of quotes. */
  string(): string {
    const quote = this.hasMore() ? this.#text[this.at] : '';
    if (!Object.hasOwn(PLAIN, quote)) throw this.#unexpected('a string');
    const start = this.at++;
    let value = '';
    for (;;) {
      value += this.#take(PLAIN[quote])?.[0] ?? '';
      const next = this.#text[this.at];
      if (next === quote) break;
      if (this.at >= this.#text.length - (next === '\\' ? 1 : 0)) throw new Fault(start, CUT_SHORT);
      if (next === '\n') throw new Fault(start, 'a string that is not closed');
      if (this.#text.startsWith('${', this.at)) throw new Fault(this.at, 'code inside a snapshot');
      value += next === '\\' ? this.#escape() : this.#text[this.at++];
    }
    this.at++;
    return value;
  }

  #escape(): string {
    const start = this.at;
    const [, byte, unit, point, letter] = this.#take(ESCAPE) ?? [];
    if (letter !== undefined) return SHORT_ESCAPES[letter] ?? letter;
    const code = Number.parseInt(byte ?? unit ?? point, 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    throw new Fault(start, 'an escape that JavaScript does not have');
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.#text);
    if (match !== null) this.at = pattern.lastIndex;
    return match;
  }

  #unexpected(wanted: string): Fault {
    const [found] = this.#text.slice(this.at, this.at + 40).split('\n', 1);
    if (wanted.startsWith(this.#text.slice(this.at, this.at + 40)))
      return new Fault(this.at, CUT_SHORT);
    if (MERGE_MARKER.test(found)) return new Fault(this.at, 'a merge conflict marker');
    return new Fault(this.at, `${JSON.stringify(found)} where ${wanted} should be`);
  }
}

export const MERGE_MARKER: RegExp = /^(?:<{7}|>{7}|\|{7})(?: |$)|^={7}$/m;
