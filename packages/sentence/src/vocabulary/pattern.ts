/** One place in a signature, such as `<string|number>` or `<any*>`. */
export interface Slot {
  readonly choices: readonly Choice[];
}

export interface Choice {
  readonly type: string;
  /** The index of the type's name in its pattern. */
  readonly at: number;
  readonly least: number;
  readonly most: number;
}

/** Plain words, a `[flag]`, or `(one|of|these)`. */
export type Wording = string | { readonly flag: string } | { readonly alternatives: string[] };

export interface Pattern {
  readonly subject: Slot;
  readonly wording: readonly Wording[];
  readonly args: readonly Slot[];
}

export const TYPE_NAME: RegExp = /^[a-z_](?:[\w.-]*\w)?$/i;

const MAX_LENGTH = 2000;

const ANY: Slot = { choices: [{ type: 'any', at: 0, least: 1, most: 1 }] };
const ANY_MORE: Slot = {
  choices: [{ type: 'any', at: 0, least: 0, most: Number.POSITIVE_INFINITY }],
};

/** The error for a fault at one place of a pattern. */
export function faultIn(pattern: string, at: number, fault: string): SyntaxError {
  const shown = pattern.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
  return new SyntaxError(
    `${fault}, at character ${at + 1} of the pattern:\n\n  ${shown}\n  ${' '.repeat(at)}^`,
  );
}

/** Reads `<subject> words <argument> …`. With no types at all, it takes any subject and arguments. */
export function parsePattern(text: string): Pattern {
  if (text.length > MAX_LENGTH)
    throw new SyntaxError(
      `A pattern has at most ${MAX_LENGTH} characters. This has ${text.length}.`,
    );
  if (text !== text.trim())
    throw faultIn(text, /^\s/.test(text) ? 0 : text.length - 1, 'A space at the edge');
  const reader = new Reader(text);
  const subject = reader.slot();
  const wording = reader.wording();
  const args: Slot[] = [];
  for (let slot = reader.slot(); slot !== undefined; slot = reader.slot()) args.push(slot);
  reader.end();
  checkSlots(text, subject ?? ANY, args);
  const isUntyped = subject === undefined && args.length === 0;
  return { subject: subject ?? ANY, wording, args: isUntyped ? [ANY_MORE] : args };
}

class Reader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  slot(): Slot | undefined {
    while (/\s/.test(this.#text[this.#at] ?? '')) this.#at++;
    if (this.#text[this.#at] !== '<') return undefined;
    let at = this.#at + 1;
    const choices = this.#enclosed('>', /[<[\]()]/)
      .split('|')
      .map((spelling): Choice => {
        const type = spelling.replace(/[?*+]$/, '');
        const sign = spelling.slice(type.length);
        if (!TYPE_NAME.test(type)) throw faultIn(this.#text, at, 'The name of a type is expected');
        const least = sign === '?' || sign === '*' ? 0 : 1;
        const most = sign === '*' || sign === '+' ? Number.POSITIVE_INFINITY : 1;
        const choice = { type, at, least, most };
        at += spelling.length + 1;
        return choice;
      });
    return { choices };
  }

  wording(): Wording[] {
    const start = this.#at;
    const parts: Wording[] = [];
    while (this.#at < this.#text.length && this.#text[this.#at] !== '<') parts.push(this.#part());
    const isNeverEmpty = (part: Wording): boolean =>
      typeof part === 'string'
        ? part.trim() !== ''
        : 'alternatives' in part && part.alternatives.every((words) => words.trim() !== '');
    if (!parts.some(isNeverEmpty))
      throw faultIn(this.#text, start, 'Words that cannot be left out are expected');
    return parts;
  }

  end(): void {
    if (this.#at < this.#text.length)
      throw faultIn(this.#text, this.#at, 'No words can follow the type of an argument');
  }

  #part(): Wording {
    const sign = this.#text[this.#at];
    if (sign === '[') return { flag: this.#enclosed(']', /[<[()]/) };
    if (sign === '(') return { alternatives: this.#enclosed(')', /[<[\](]/).split('|') };
    if (sign === ']' || sign === ')')
      throw faultIn(this.#text, this.#at, `This "${sign}" closes nothing`);
    const [words = ''] = /^[^<[\]()]+/.exec(this.#text.slice(this.#at)) ?? [];
    this.#at += words.length;
    return words;
  }

  /** Reads the text between the current bracket and `close`. */
  #enclosed(close: string, forbidden: RegExp): string {
    const text = this.#text;
    const start = this.#at;
    const end = text.indexOf(close, start + 1);
    if (end === -1) throw faultIn(text, start, `This "${text[start]}" is never closed`);
    const inside = text.slice(start + 1, end);
    const stray = inside.search(forbidden);
    if (stray !== -1)
      throw faultIn(
        text,
        start + 1 + stray,
        `No "${inside[stray]}" can stand inside "${text[start]}…${close}"`,
      );
    if (inside.trim() === '') throw faultIn(text, start, `This "${text[start]}${close}" is empty`);
    this.#at = end + 1;
    return inside;
  }
}

function checkSlots(text: string, subject: Slot, args: readonly Slot[]): void {
  for (const slot of [subject, ...args]) {
    const isLast = slot === args.at(-1);
    for (const { type, at, least, most } of slot.choices) {
      if (!isLast && (least !== 1 || most !== 1))
        throw faultIn(text, at + type.length, 'Only the last argument can be optional or repeated');
      if (type !== 'assertion') continue;
      if (!isLast) throw faultIn(text, at, 'Only the last argument can be an <assertion>');
      if (slot.choices.length > 1)
        throw faultIn(text, at, 'An <assertion> cannot be part of a union');
      if (most > 1) throw faultIn(text, at + type.length, 'An <assertion> cannot be repeated');
    }
  }
}
