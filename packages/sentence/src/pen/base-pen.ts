import type { Loose } from '@tellwhy/mock';
import {
  describeType,
  Output,
  type Format as TextFormat,
  type Token,
  toConsoleArguments,
  token,
} from '@tellwhy/print';
import { styleOf, type Theme } from './colours.ts';
import { checkedFormat, type Format } from './format.ts';
import { amended, blockOf, isBlock, type Line, measure, type Size, tokensOf } from './layout.ts';

/** What can be written: a pen, a function that writes, a text, or a style with its arguments. */
export type Content<P> =
  | [pen: BasePen]
  | [write: (this: P, output: P) => unknown]
  | [textOrStyle: string, ...args: unknown[]];

/** Text that is written piece by piece, and laid out in lines and blocks. */
export class BasePen {
  /** @internal */
  lines: Line[] = [[]];
  indentationLevel = 0;
  indentationWidth = 2;
  preferredWidth = 80;
  format: Format | undefined = undefined;
  /** @internal */
  colours: Theme = {};

  get isMagicPen(): true {
    return true;
  }

  /**
   * Makes an empty pen. It inherits this one's styles and settings, including those that are set
   * later.
   */
  clone(format: Format | undefined = this.format): this {
    return Object.assign(Object.create(this), { lines: [[]], indentationLevel: 0, format });
  }

  text(content: unknown, ...colours: unknown[]): this {
    const style = styleOf(colours, this.colours);
    return this.appendTokens([token(String(content), style)]);
  }

  appendTokens(tokens: readonly Token[]): this {
    for (const { text, style } of tokens) {
      for (const [index, part] of text.split('\n').entries()) {
        if (index > 0) this.nl();
        if (part !== '') this.lastLine.push(token(part, style));
      }
    }
    return this;
  }

  nl(count = 1): this {
    for (let index = 0; index < count; index++) this.lines.push([]);
    return this;
  }

  sp(count = 1): this {
    return this.text(' '.repeat(Math.max(count, 0)));
  }

  /** @internal A space that is written only on the lines where something follows it. */
  pad(): this {
    this.lastLine.push({ ...blockOf([[]]), width: 1 });
    return this;
  }

  /** Writes the indentation. */
  i(): this {
    return this.sp(this.indentationLevel * this.indentationWidth);
  }

  indentLines(): this {
    this.indentationLevel++;
    return this;
  }

  outdentLines(): this {
    this.indentationLevel = Math.max(this.indentationLevel - 1, 0);
    return this;
  }

  append(...content: Content<this>): this {
    const [first, ...rest] = this.getContentFromArguments(content).lines.map((line) => [...line]);
    for (const piece of first) this.lastLine.push(piece);
    for (const line of rest) this.lines.push(line);
    return this;
  }

  /** Like `append`, but the lines of the content stay below one another. */
  block(...content: Content<this>): this {
    const { lines } = this.getContentFromArguments(content);
    this.lastLine.push(blockOf(lines));
    return this;
  }

  /**
   * Like `append`, but after a block it continues on the block's last line, and not on its first.
   */
  amend(...content: Content<this>): this {
    const pen = this.getContentFromArguments(content);
    return pen.isEmpty() ? this : this.replaceLines(amended(this.lines, pen.lines));
  }

  prependLinesWith(...content: Content<this>): this {
    const prefix = this.getContentFromArguments(content);
    const column = Array.from({ length: this.size().height }, () => prefix.lines[0]);
    return this.replaceLines([[blockOf(column), blockOf(this.lines)]]);
  }

  /** Writes what `choices` has for this format. Markup and escape codes are never passed through. */
  alt(choices: Partial<Record<Format | 'fallback', Loose>>): this {
    const format = this.format ?? 'text';
    const choice = choices[format];
    const isRaw = typeof choice === 'string' || choice?.content !== undefined;
    const usable = choice === undefined || (isRaw && format !== 'text') ? choices.fallback : choice;
    const content = usable ?? choices.text;
    if (content === undefined) return this;
    return content.content === undefined ? this.append(content) : this.raw(content);
  }

  /** Writes the content as text. */
  raw(raw: string | { content: string | (() => string) }): this {
    const content = typeof raw === 'string' ? raw : raw.content;
    return this.text(typeof content === 'function' ? content() : content);
  }

  size(): Size {
    return measure(this.lines);
  }

  isEmpty(): boolean {
    return this.lines.length === 1 && this.isAtStartOfLine();
  }

  isMultiline(): boolean {
    return this.size().height > 1;
  }

  isAtStartOfLine(): boolean {
    return this.lastLine.length === 0;
  }

  isBlock(): boolean {
    return this.lines.length === 1 && this.lastLine.length === 1 && isBlock(this.lastLine[0]);
  }

  removeFormatting(): this {
    return this.clone().text(this.toString('text'));
  }

  getContentFromArguments([first, ...rest]: ArrayLike<Loose> & Iterable<Loose>): this {
    if (first?.isMagicPen) return first;
    const pen = this.clone();
    if (typeof first === 'function') first.call(pen, pen);
    else if (typeof first !== 'string')
      throw new TypeError(
        `An output takes another output, a function, a text or a style. It was given ${describeType(first)}.`,
      );
    else if (rest.length === 0) pen.text(first);
    else (pen as Loose)[first](...rest);
    return pen;
  }

  tokens(): Token[] {
    return new Output(tokensOf(this.lines)).tokens();
  }

  toString(format?: TextFormat): string;
  toString(format: 'coloredConsole'): string[];
  toString(format: Format = this.format ?? 'text'): string | string[] {
    checkedFormat(format);
    if (format === 'coloredConsole') return toConsoleArguments(this.tokens());
    return new Output(tokensOf(this.lines), format).toString();
  }

  private get lastLine(): Line {
    return this.lines[this.lines.length - 1];
  }

  /**
   * @internal Replaces the lines in place, because the pen of a child instance writes into the same
   * list.
   */
  protected replaceLines(lines: readonly Line[]): this {
    this.lines.length = 0;
    for (const line of lines) this.lines.push(line);
    return this;
  }
}
