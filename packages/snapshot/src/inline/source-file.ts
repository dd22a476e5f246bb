import { childrenAt, encodeText, type Node, type Spot } from '@tellwhy/print';
import { type ReadFile, readFile, shown, writeFile } from '../storage/files.ts';
import { templateOf } from '../text/literal.ts';
import { Trouble } from '../trouble.ts';
import { type Call, Calls } from './calls.ts';
import { indent, stepOf } from './indentation.ts';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** An inline snapshot that is to be written. */
export interface Inline {
  readonly snapshot: string;
  /** The call was given a snapshot, which is to be replaced. */
  readonly isUpdate: boolean;
  /** The method that was called, where that is known. */
  readonly matcherName: string | undefined;
}

export function unwritten(path: string, reason: string): Trouble {
  return new Trouble(`No inline snapshot was written into ${shown(path)}: ${reason}.`);
}

export const CHANGED = 'the file has changed since it was loaded. Run the tests again';

/** A source file, with the inline snapshots that are to go into it. */
export class SourceFile {
  readonly path: string;
  /** By call. It is `undefined` for a call that was reached with different values. */
  readonly edits: Map<Call, Edit | undefined> = new Map();
  readonly #file: ReadFile;
  readonly #calls: Calls;
  readonly #step: string;
  readonly #lineEnd: string;

  constructor(path: string) {
    const file = readFile(path);
    if (file === undefined) throw unwritten(path, 'there is no such file');
    if (file.badLine !== undefined)
      throw unwritten(path, `line ${file.badLine} is not UTF-8. Save the file as UTF-8`);
    const calls = Calls.of(file.text);
    if (calls === undefined) throw unwritten(path, 'it is not JavaScript, TypeScript or JSX');
    this.path = path;
    this.#file = file;
    this.#calls = calls;
    this.#step = stepOf(file.text);
    this.#lineEnd = /\r\n|[\r\n]/.exec(file.text)?.[0] ?? '\n';
  }

  get text(): string {
    return this.#file.text;
  }

  /** Gives the call that `spot` is in, unless that has been given the same snapshot before. */
  add(spot: Spot, inline: Inline): Call | undefined {
    const refuse = (reason: string): Trouble => unwritten(this.path, `line ${spot.line} ${reason}`);
    const call = this.#calls.at(spot, inline.matcherName);
    if (call === undefined) {
      throw refuse(
        `has no call of .${inline.matcherName ?? 'toMatchInlineSnapshot'}(). If the file is compiled, it needs a source map`,
      );
    }
    const edit = this.#editOf(call, inline);
    if (edit === undefined) throw refuse('does not give its snapshot as a plain string');
    if (!this.edits.has(call)) {
      this.edits.set(call, edit);
      return call;
    }
    if (this.edits.get(call)?.text === edit.text) return undefined;
    this.edits.set(call, undefined);
    throw refuse('is reached with different values. For a loop, use toMatchSnapshot()');
  }

  save(): void {
    const edits = [...this.edits.values()].filter((edit) => edit !== undefined);
    if (edits.length === 0) return;
    if (readFile(this.path)?.text !== this.text) throw unwritten(this.path, CHANGED);
    let text = '';
    let at = 0;
    for (const edit of edits.sort((a, b) => a.start - b.start)) {
      text += this.text.slice(at, edit.start) + edit.text;
      at = edit.end;
    }
    writeFile(this.path, encodeText({ ...this.#file, text: text + this.text.slice(at) }));
  }

  #editOf(call: Call, { snapshot, isUpdate }: Inline): Edit | undefined {
    const indented = indent(snapshot, this.#marginOf(call), this.#step);
    const text = templateOf(indented).replaceAll('\n', this.#lineEnd);
    const last = childrenAt(call.node, 'arguments').at(-1);
    if (last !== undefined && (isUpdate ? isPlainString(last) : last.name === 'undefined'))
      return { start: last.start, end: last.end, text };

    const token = this.#calls.lastToken(call);
    if (isUpdate || token === undefined || last?.type === 'SpreadElement') return undefined;
    const lead = last === undefined ? '' : this.text[token.start] === ',' ? ' ' : ', ';
    return { start: token.end, end: token.end, text: lead + text };
  }

  /** Jest goes by the column of the call. Behind other code, the line's own margin reads better. */
  #marginOf({ whole: { start, loc } }: Call): string {
    const before = this.text.slice(start - loc.start.column, start);
    const [margin] = /^[ \t]*/.exec(before) ?? [''];
    const isReturned = before === `${margin}return ` && this.#step !== '\t';
    return isReturned ? this.#step.repeat(Math.ceil(before.length / this.#step.length)) : margin;
  }
}

function isPlainString(node: Node): boolean {
  if (node.type === 'TemplateLiteral') return childrenAt(node, 'expressions').length === 0;
  return node.type === 'StringLiteral';
}
