import type { Rules } from '@tellwhy/equality';
import { isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { count, escapeInvisible } from '@tellwhy/print';
import { LEFT_OUT, leaveOut } from '../left-out.ts';
import { install, type PluginFor } from '../plugins.ts';
import { BasePen, type Content } from './base-pen.ts';
import { COLOURS, type Colour, type Theme } from './colours.ts';
import { type Replacer, replaced } from './replace.ts';
import { roomForText } from './room.ts';
import { writeTextDiff } from './text-diff.ts';

/** A way of writing, which becomes a method of every output. */
export type StyleHandler = (this: Pen, ...args: Loose[]) => unknown;

/**
 * What a pen needs from the instance of `expect` that it writes for. It is an interface because
 * that instance's types use pens in turn.
 */
export interface PenOwner {
  readonly parent: PenOwner | undefined;
  readonly rules: Rules;
  readonly types: { of(value: unknown): { readonly name: string } };
  inspect(value: unknown, depth: number | null | undefined, output: Pen): Pen;
  diff(actual: unknown, expected: unknown, output: Pen): Pen | null;
}

const PALETTE: readonly Colour[] = ['blue', 'magenta', 'cyan', 'yellow'];

const ALIASES = { newline: 'nl', space: 'sp', indent: 'i' } as const;

export interface Pen extends Record<Colour, (content: unknown) => Pen> {
  newline(count?: number): this;
  space(count?: number): this;
  indent(): this;
}

/** The output that messages, types and diffs write to. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines those methods.
export class Pen extends BasePen {
  /** @internal */
  readonly vocabulary: PenOwner;
  /** True for a diff that can stand in the place of its value. */
  inline = false;
  /** A sentence about this value begins with "should", because the value stands beside it. */
  declare omitSubject?: unknown;
  installedPlugins: readonly PluginFor<Pen>[] = [];

  static {
    leaveOut(Pen.prototype, 'output');
    for (const colour of Object.keys(COLOURS)) Pen.prototype.addColour(colour);
    for (const [alias, name] of Object.entries(ALIASES))
      Reflect.set(Pen.prototype, alias, Pen.prototype[name]);
  }

  constructor(vocabulary: PenOwner) {
    super();
    this.vocabulary = vocabulary;
  }

  /** Returns the pen itself, for plugins that read a diff in its older form, `{ inline, diff }`. */
  get diff(): this {
    return this;
  }

  addStyle(name: string, handler: StyleHandler, allowRedefinition = false): this {
    if (typeof name !== 'string' || typeof handler !== 'function')
      throw new TypeError('addStyle() takes a name and a function.');
    if (
      name in BasePen.prototype ||
      LEFT_OUT.output.fields.some((field) => field === name) ||
      (name in this && typeof Reflect.get(this, name) !== 'function')
    )
      throw new Error(`No style can be named "${name}": the output needs that name itself.`);
    if (Object.hasOwn(this, name) && !allowRedefinition)
      throw new Error(`There is a style "${name}" already. To replace it, pass true after it.`);
    Reflect.set(this, name, function (this: Pen, ...args: unknown[]): Pen {
      handler.apply(this, args);
      return this;
    });
    return this;
  }

  /** Installs a plugin of MagicPen, the output of Unexpected. */
  use(plugin: PluginFor<Pen>): this {
    // The list is copied, because it was inherited from the output that this one was cloned from.
    const plugins = [...this.installedPlugins];
    this.installedPlugins = plugins;
    install<Pen>(plugin, this, plugins);
    return this;
  }

  /** Another name for `use`. */
  installPlugin(plugin: PluginFor<Pen>): this {
    return this.use(plugin);
  }

  /**
   * Replaces matches in the text. If only a function is passed, it gets each piece of text whole.
   */
  replaceText(
    ...args: [write: Replacer<Pen>] | [sought: RegExp | string, by: Replacer<Pen> | string]
  ): this {
    const [sought, by] = args.length === 1 ? [/.*/, args[0]] : args;
    const pattern =
      typeof sought === 'string'
        ? new RegExp(sought.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g')
        : sought;
    const write: Replacer<Pen> =
      typeof by === 'function'
        ? by
        : function (colours): void {
            this.text(by, colours);
          };
    return this.replaceLines(replaced<Pen>(this.lines, pattern, write, this));
  }

  diffLinesOmitted(lines: number): this {
    return this.text(`... ${lines} lines omitted ...`, 'jsComment');
  }

  /** Gives colours new names or meanings. One theme serves every format. */
  installTheme(...args: [theme: object] | [formats: unknown, theme: object]): this {
    const theme = args.at(-1);
    if (!isObject(theme)) throw new TypeError('installTheme() takes an object of colours.');
    // A value that is not the name of a colour is ignored later.
    const colours = (isObject(theme.styles) ? theme.styles : theme) as Theme;
    this.colours = { ...this.colours, ...colours };
    for (const name of Object.keys(colours)) if (!(name in this)) this.addColour(name);
    return this;
  }

  theme(): { styles: Theme } {
    return { styles: this.colours };
  }

  appendInspected(value: unknown, depth?: number | null): this {
    return this.append(this.vocabulary.inspect(value, depth, this.clone()));
  }

  appendItems(items: ArrayLike<unknown>, separator: string | Pen = ''): this {
    for (const [index, item] of Array.from(items).entries()) {
      if (index > 0) this.append(separator as string);
      this.appendInspected(item);
    }
    return this;
  }

  appendErrorMessage(error: Loose, options?: object): this {
    return error?.isUnexpected
      ? this.append(error.getErrorMessage({ output: this, ...options }))
      : this.appendInspected(error);
  }

  /** Writes the content with `//` in front of each line. */
  annotationBlock(...content: Content<this>): this {
    return this.behindSlashes('error', content);
  }

  commentBlock(...content: Content<this>): this {
    return this.behindSlashes('jsComment', content);
  }

  shouldEqualError(expected: unknown): this {
    this.error(expected === undefined ? 'should be' : 'should equal').sp();
    return this.block(this.clone().appendInspected(expected));
  }

  singleQuotedString(content: unknown): this {
    const text = String(content);
    const shown = text.slice(0, roomForText(text));
    this.jsString(
      `'${escapeInvisible(shown.replace(/['\\]|(?![\t\n\r])\p{Cc}/gu, escapeCharacter))}'`,
    );
    if (shown.length < text.length)
      this.sp().jsComment(`/* ${count(text.length - shown.length, 'more character')} */`);
    return this;
  }

  propertyForObject(key: PropertyKey, value: Pen, isArrayLike = false): this {
    const name = String(key);
    const isIndex = /^(?:0|[1-9]\d*)$/.test(name);
    if (isIndex && isArrayLike) return this.append(value);
    if (typeof key === 'symbol') this.text('[').appendInspected(key).text(']');
    else if (isIndex) this.jsNumber(name);
    else if (/^[a-z$_][\w$]{0,200}$/i.test(name)) this.jsKey(name);
    else this.singleQuotedString(name);
    this.text(':');
    if (value.isEmpty()) return this;
    const isBelow =
      typeof key !== 'symbol' && name.length > 5 && value.isBlock() && value.isMultiline();
    return (isBelow ? this.indentLines().nl().i() : this.sp()).append(value);
  }

  errorName({ name, constructor: type }: Error): this {
    return this.text(typeof name === 'string' && name !== 'Error' ? name : type?.name || 'Error');
  }

  code(content: unknown, _language?: string): this {
    return this.text(content);
  }

  colorByIndex(content: unknown, index: number): this {
    return this.text(content, PALETTE[index % PALETTE.length]);
  }

  stringDiff(actual: string, expected: string, _options?: object): this {
    writeTextDiff(this, actual, expected);
    return this;
  }

  /** Underlines text that is there as it should be. */
  match(content: string): this {
    return this.underlined(content, 'diffAddedHighlight');
  }

  partialMatch(content: string): this {
    return this.underlined(content, 'partialMatchHighlight');
  }

  /** Underlines text that should not be there. */
  removedHighlight(content: string): this {
    return this.underlined(content.replaceAll('\n', '\\n\n'), 'diffRemovedHighlight');
  }

  private underlined(content: string, colour: Colour): this {
    for (const [index, line] of content.split('\n').entries()) {
      this.nl(index === 0 ? 0 : 1);
      if (line !== '')
        this.block(this.clone().text(line, colour).nl().text('^'.repeat(line.length)));
    }
    return this;
  }

  private behindSlashes(colour: Colour, content: Content<this>): this {
    const pen = this.getContentFromArguments(content);
    const slashes = Array.from({ length: pen.size().height }, () => '//').join('\n');
    return this.block(this.clone().text(slashes, colour)).sp().block(pen);
  }

  private addColour(name: string): void {
    Reflect.set(this, name, function (this: Pen, content: unknown): Pen {
      return this.text(content, name);
    });
  }
}

function escapeCharacter(character: string): string {
  const short = { '\b': 'b', '\f': 'f', "'": "'", '\\': '\\' }[character];
  return `\\${short ?? `x${character.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
}
