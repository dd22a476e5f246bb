/** A part of a snapshot's text that stands for one value. */
export interface Printed {
  /** The text as it is in the snapshot, including the indentation of its later lines. */
  readonly text: string;
  /** What opens a list, an object, a Map or a Set, such as `[` or `Order {`. */
  readonly opening?: string;
  readonly members?: readonly Member[];
}

export interface Member {
  /** The key in an object or a Map. The items of a list or a Set have none. */
  readonly key?: Printed;
  readonly value: Printed;
}

const OPENING =
  /(?:[\p{ID_Start}$_][\p{ID_Continue}$.]* |\[MockFunction[^\]\n]*\] )?[[{](?=\n|[\]}])/uy;
const KEY = /"[^"\\\n]*"(?=: )|Symbol\([^()\n]*\)(?=: )|\[Symbol\([^()\n]*\)\](?=: )/y;

/** Bun sets a Map, a Set and a text of several lines apart, on lines of their own. */
const BUNS_GAP = / *\n?/y;

/**
 * Reads the text that pretty-format, Vitest or Bun has written for a value. Returns undefined for a
 * text with any other structure, such as markup, and for one that could be read in two ways.
 */
export function readPrinted(text: string): Printed | undefined {
  if (/^".*"$/s.test(text)) return { text };
  try {
    const reader = new Reader(text);
    const printed = reader.container('') ?? (text.includes('\n') ? undefined : { text });
    return printed?.text === text ? printed : undefined;
  } catch {
    // The text is ambiguous, or too deep for the stack.
    return undefined;
  }
}

/** Returns one level of indentation in `text`. */
export function stepOf(text: string): string {
  return /\n( *)/.exec(text)?.[1] ?? '';
}

class Reader {
  readonly #text: string;
  readonly #step: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    this.#step = stepOf(text);
  }

  /**
   * Reads a list, an object, a Map or a Set, if one starts here. `margin` is the indentation of its
   * closing bracket.
   */
  container(margin: string): Printed | undefined {
    const start = this.#at;
    const opening = this.#take(OPENING);
    if (opening === undefined) return undefined;
    const closing = opening.endsWith('[') ? ']' : '}';
    const members: Member[] = [];
    if (!this.#skip(closing)) {
      while (!this.#skip(`\n${margin}${closing}`)) {
        this.#expect(`\n${margin}${this.#step}`);
        members.push(this.#member(opening, margin + this.#step));
      }
    }
    return { text: this.#text.slice(start, this.#at), opening, members };
  }

  #member(opening: string, margin: string): Member {
    let key: Printed | undefined;
    if (opening === 'Map {') {
      key = this.container(margin) ?? this.#leaf(' => ');
      this.#expect(' => ');
    } else if (opening.endsWith('{') && opening !== 'Set {') {
      key = { text: this.#take(KEY) ?? doubt() };
      this.#expect(': ');
    }
    const comma = this.#take(BUNS_GAP)?.endsWith('\n') ? '\n,' : ',';
    const value = this.container(margin) ?? this.#leaf(`${comma}\n`);
    this.#expect(comma);
    return { key, value };
  }

  /** Reads up to the first `end`, or for a string up to the first one that follows a quote. */
  #leaf(end: string): Printed {
    const start = this.#at;
    const quote = this.#text[start] === '"' ? '"' : '';
    const found = this.#text.indexOf(quote + end, start + 1);
    if (found === -1) doubt();
    this.#at = found + quote.length;
    const text = this.#text.slice(start, this.#at);
    // Quotes in a string are not escaped. If one is left open, the string may go on past this end.
    const isWhole = quote ? countIn(text, /"/g) % 2 === 0 : isWholeWord(text);
    return isWhole ? { text } : doubt();
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const [taken] = pattern.exec(this.#text) ?? [];
    this.#at += taken?.length ?? 0;
    return taken;
  }

  #skip(word: string): boolean {
    const isNext = this.#text.startsWith(word, this.#at);
    if (isNext) this.#at += word.length;
    return isNext;
  }

  #expect(word: string): void {
    if (!this.#skip(word)) doubt();
  }
}

/**
 * True for a complete value such as `12` or `[Error: no]`, and false for the first line of a longer
 * message.
 */
function isWholeWord(text: string): boolean {
  return !text.includes('\n') && countIn(text, /[[({]/g) === countIn(text, /[\])}]/g);
}

function countIn(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

export function doubt(): never {
  throw new SyntaxError('The text of the snapshot cannot be read with certainty.');
}
