import { childrenAt, encodeText } from '@tellwhy/print';
import type { Spot } from '@tellwhy/stack';
import { whileLocked } from '../storage/lock.ts';
import { type ReadFile, readFile } from '../storage/read.ts';
import { shown } from '../storage/world.ts';
import { writeFile } from '../storage/write.ts';
import { templateOf } from '../text/literal.ts';
import { Trouble } from '../trouble.ts';
import { Calls, type SourceCall } from './calls.ts';
import { edited, type TextEdit } from './edits.ts';
import { gives, literalOf, outlineOf } from './given.ts';
import { indent, stepOf } from './indentation.ts';

/** An inline snapshot that is to be written. */
export interface Inline {
  readonly snapshot: string;
  /** The snapshot that the call was given when it ran, which is to be replaced. */
  readonly given: string | undefined;
  /** The method that was called, where that is known. */
  readonly matcherName: string | undefined;
}

export function unwritten(path: string, reason: string): Trouble {
  return new Trouble(`No inline snapshot was written into ${shown(path)}: ${reason}.`);
}

export const CHANGED = 'the file has changed since it was loaded. Run the tests again';

const ANOTHER_CALL =
  'holds another snapshot than the call that ran. If the file is compiled, build it. Then run the tests again';

/** A source file, with the inline snapshots that are to go into it. */
export class SourceFile {
  readonly path: string;
  /** By call. It is `undefined` for a call that was reached with different values. */
  readonly edits: Map<SourceCall, Inline | undefined> = new Map();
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

  /** All calls of methods. Writing a snapshot does not change their order. */
  get calls(): readonly SourceCall[] {
    return this.#calls.all;
  }

  /** Where a stack would point for `call`. */
  spotOf({ callee }: SourceCall): Spot {
    const { line, column } = childrenAt(callee, 'property')[0].loc.start;
    return { path: this.path, line, column: column + 1 };
  }

  /** The call that `spot` is in. It throws unless that is the call that ran, and can take the snapshot. */
  callAt(spot: Spot, inline: Inline): SourceCall {
    const call = this.#calls.at(spot, inline.matcherName);
    if (call === undefined) {
      throw this.#refusal(
        spot,
        `has no call of .${inline.matcherName ?? 'toMatchInlineSnapshot'}(). If the file is compiled, it needs a source map`,
      );
    }
    if (this.#editOf(call, inline) === undefined)
      throw this.#refusal(spot, 'does not give its snapshot as a plain string');
    if (!isCallThatRan(call, inline)) throw this.#refusal(spot, ANOTHER_CALL);
    return call;
  }

  /** Gives the call that `spot` is in, unless that has been given the same snapshot before. */
  add(spot: Spot, inline: Inline): SourceCall | undefined {
    const call = this.callAt(spot, inline);
    if (!this.edits.has(call)) {
      this.edits.set(call, inline);
      return call;
    }
    if (this.edits.get(call)?.snapshot === inline.snapshot) return undefined;
    this.edits.set(call, undefined);
    throw this.#refusal(
      spot,
      'is reached with different values. For a loop, use toMatchSnapshot()',
    );
  }

  #refusal({ line }: Spot, reason: string): Trouble {
    return unwritten(this.path, `line ${line} ${reason}`);
  }

  /** Makes these edits at once, and keeps the encoding. */
  saveEdits(edits: readonly TextEdit[]): void {
    this.replace(encodeText({ ...this.#file, text: edited(this.text, edits) }));
  }

  /** Writes the file anew, unless it has changed since it was read. */
  replace(content: string | Uint8Array): void {
    whileLocked(this.path, () => {
      if (readFile(this.path)?.text !== this.text) throw unwritten(this.path, CHANGED);
      writeFile(this.path, content);
    });
  }

  save(): void {
    const planned = [...this.edits].flatMap(([call, inline]) => (inline ? [{ call, inline }] : []));
    if (planned.length > 0) whileLocked(this.path, () => this.#merge(planned));
  }

  /** Another process may have written snapshots of its own into the file. Any other change is refused. */
  #merge(planned: readonly { call: SourceCall; inline: Inline }[]): void {
    const latest = readFile(this.path)?.text === this.text ? this : new SourceFile(this.path);
    const names = new Set(planned.map(({ call }) => call.name));
    const [ours, theirs] = [this, latest].map((file) =>
      file.#calls.all.filter(({ name }) => names.has(name) || /InlineSnapshot$/.test(`${name}`)),
    );
    if (outlineOf(this.text, ours) !== outlineOf(latest.text, theirs))
      throw unwritten(this.path, CHANGED);

    const twins = new Map(ours.map((call, index) => [call, theirs[index]]));
    const edits = planned.flatMap(({ call, inline }) => {
      const twin = twins.get(call) ?? call;
      const isUntouched = literalOf(twin)?.text === literalOf(call)?.text;
      if (isUntouched) return latest.#editOf(twin, inline) ?? [];
      if (gives(twin, inline.snapshot)) return [];
      throw unwritten(this.path, CHANGED);
    });
    if (edits.length > 0)
      writeFile(this.path, encodeText({ ...latest.#file, text: edited(latest.text, edits) }));
  }

  #editOf(call: SourceCall, { snapshot, given }: Inline): TextEdit | undefined {
    const isUpdate = given !== undefined;
    const indented = indent(snapshot, this.#marginOf(call), this.#step);
    const text = templateOf(indented).replaceAll('\n', this.#lineEnd);
    const last = childrenAt(call.node, 'arguments').at(-1);
    if (last !== undefined && (isUpdate ? literalOf(call) : last.name === 'undefined'))
      return { start: last.start, end: last.end, text };

    const token = this.#calls.lastToken(call);
    if (isUpdate || token === undefined || last?.type === 'SpreadElement') return undefined;
    const lead = last === undefined ? '' : this.text[token.start] === ',' ? ' ' : ', ';
    return { start: token.end, end: token.end, text: lead + text };
  }

  /** Jest goes by the column of the call. Behind other code, the line's own margin reads better. */
  #marginOf({ whole: { start, loc } }: SourceCall): string {
    const before = this.text.slice(start - loc.start.column, start);
    const [margin] = /^[ \t]*/.exec(before) ?? [''];
    const isReturned = before === `${margin}return ` && this.#step !== '\t';
    return isReturned ? this.#step.repeat(Math.ceil(before.length / this.#step.length)) : margin;
  }
}

/** A stale build, or a module from a cache, can point at a place that now holds another call. */
function isCallThatRan(call: SourceCall, { given, snapshot }: Inline): boolean {
  if (given !== undefined) return gives(call, given);
  // A custom matcher may take a string of its own.
  const isBuiltIn = /^to(?:Match|ThrowErrorMatching)InlineSnapshot$/.test(`${call.name}`);
  return isBuiltIn ? literalOf(call) === undefined : !gives(call, snapshot);
}
