import { jsTokens } from '../libraries.ts';
import { type Node, parseCode } from './syntax-tree.ts';

/** What is between the braces of a function or a block. */
interface Body {
  readonly start: number;
  readonly end: number;
}

/** A larger file is not parsed whole when its excerpt does not parse. */
const MAX_WHOLE = 100_000;

/**
 * Parses a file around one place. The bodies of the functions that are far from it are emptied
 * first, which makes a file of many tests several times quicker to parse. No position changes.
 */
export class Excerpts {
  /** All code within this many characters of the place is kept. */
  static readonly REACH: number = 2000;

  readonly text: string;
  #bodies: Body[] | undefined;

  constructor(text: string) {
    this.text = text;
  }

  parseAround(offset: number): Node | undefined {
    const { text } = this;
    this.#bodies ??= text.length > 2 * Excerpts.REACH ? bodiesIn(text) : [];
    let excerpt = '';
    for (const { start, end } of this.#bodies) {
      const isFar = end < offset - Excerpts.REACH || start > offset + Excerpts.REACH;
      if (!isFar || start < excerpt.length) continue;
      const blank = text.slice(start, end).replace(/.+/g, (line) => ' '.repeat(line.length));
      excerpt += text.slice(excerpt.length, start) + blank;
    }
    excerpt += text.slice(excerpt.length);
    // A quote or a slash in the text of JSX can hide a brace from the tokenizer.
    const isWholeWorthIt = excerpt !== text && text.length <= MAX_WHOLE;
    return (parseCode(excerpt, false) ?? (isWholeWorthIt ? parseCode(text, false) : undefined))
      ?.program;
  }
}

/** The bodies after `=>` or `)`, in the order of their starts. */
function bodiesIn(text: string): Body[] {
  const bodies: Body[] = [];
  const open: (number | undefined)[] = [];
  let [at, previous] = [0, ''];
  const jsx = /<\/[\w.]*>|\/>/.test(text) && hasJsx(text);
  for (const { type, value } of jsTokens.tokenize(text, { jsx })) {
    if (type.endsWith('Punctuator')) {
      if (value === '{') open.push(previous === '=>' || previous === ')' ? at + 1 : undefined);
      const start = value === '}' ? open.pop() : undefined;
      if (start !== undefined) bodies.push({ start, end: at });
    }
    if (type !== 'WhiteSpace' && type !== 'LineTerminatorSequence') previous = value;
    at += value.length;
  }
  return bodies.sort((a, b) => a.start - b.start);
}

/** Whether an element starts an expression. Markup inside a string mostly follows a quote or a tag. */
function hasJsx(text: string): boolean {
  return /(?:[(,]|=>?|\breturn)\s*<[A-Za-z>]/.test(text);
}
