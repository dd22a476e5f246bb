import { attempt } from '@tellwhy/equality/runtime';
import { doubtfulFile, type FileDoubt } from './file-doubt.ts';
import { callSite, runningFiles } from './inline/call-site.ts';
import { inlineText } from './inline/either-format.ts';
import type { Sources } from './inline/sources.ts';
import {
  type Keeper,
  type MatchResult,
  mayWrite,
  type Request,
  type UpdateMode,
} from './keeper.ts';
import { BUNS_HOOK, keyOf, nameOf } from './storage/format.ts';
import type { SnapFile } from './storage/snap-file.ts';
import { world } from './storage/world.ts';
import { type Texts, textsOf } from './text/buns-format.ts';
import { unframed } from './text/literal.ts';
import { Trouble } from './trouble.ts';
import type { InlineUpdate, StoredUpdate } from './update.ts';

/** What the tests of one file share. */
export interface Shelf {
  readonly mode: UpdateMode;
  readonly howToUpdate: string;
  readonly testFile: string;
  readonly sources: Sources;
  /** How many snapshots each name has had. Inline ones count too, as in Jest. */
  readonly counts: Map<string, number>;
  snapFile(): SnapFile;
  /** Whether the serializers that `file` added are those of another test file. */
  isForeign(file: string): boolean;
}

/**
 * Whether Bun wrote the `.snap` file. It is false if the file cannot be read, which the snapshots
 * that need it report.
 */
export function isBuns(shelf: Shelf): boolean {
  return attempt(() => shelf.snapFile().writer) === 'Bun';
}

/** Keeps the snapshots of one try of one test. */
export class TestKeeper implements Keeper {
  added = 0;
  updated = 0;
  isOutsideTest = false;
  readonly #shelf: Shelf;
  readonly #titles: readonly string[];
  readonly #undoers: (() => void)[] = [];
  readonly #doubt: FileDoubt | undefined;
  #hookDepth: number | undefined;

  constructor(shelf: Shelf, titles: readonly string[], doubt?: FileDoubt) {
    this.#shelf = shelf;
    this.#titles = titles;
    this.#doubt = doubt;
  }

  get _updateSnapshot(): UpdateMode {
    return this.#shelf.mode;
  }

  get howToUpdate(): string {
    return this.#shelf.howToUpdate;
  }

  match(request: Request): MatchResult {
    const key = this.#nextKey(request.testName, request.hint);
    return request.isInline ? this.#matchInline(request, key) : this.#matchStored(request, key);
  }

  fail(testName: string): string {
    const start = `${this.#titles.join(' ')}: `;
    return this.#nextKey(testName, testName.startsWith(start) ? testName.slice(start.length) : '');
  }

  countFileSnapshot(): void {
    if (isBuns(this.#shelf)) this.#nextKey('', '');
  }

  checkFolder(): void {
    const { testFile } = this.#shelf;
    const { dirname } = world().path;
    if (this.#doubt?.suspects.some((file) => dirname(file) !== dirname(testFile)))
      throw doubtfulFile(testFile, this.#doubt);
  }

  /**
   * Notes that a hook begins, of the suite with the first `depth` titles. Without a depth, the test
   * itself begins.
   */
  enterHook(depth: number | undefined): void {
    this.#hookDepth = depth;
  }

  /** Forgets this try, because the test is run again. */
  undo(): void {
    for (const undo of this.#undoers.splice(0).reverse()) undo();
    this.added = 0;
    this.updated = 0;
  }

  /** Uses up the next key for a snapshot, as the runner that wrote the file would spell it. */
  #nextKey(testName: string, hint: string | undefined): string {
    const writer = attempt(() => this.#shelf.snapFile().writer);
    if (writer === 'Bun') {
      const depth = this.#hookDepth;
      const titles =
        depth === undefined ? this.#titles : [...this.#titles.slice(0, depth), BUNS_HOOK];
      const name = nameOf(titles, writer) + (hint ? `: ${hint}` : '');
      return `${name} ${this.#count(name)}`;
    }
    const name =
      writer === 'Vitest'
        ? nameOf([...this.#titles, ...(hint ? [hint] : [])], writer)
        : keyOf(testName);
    return `${name} ${this.#count(testName)}`;
  }

  #count(name: string): number {
    const { counts } = this.#shelf;
    const before = counts.get(name) ?? 0;
    counts.set(name, before + 1);
    this.#undoers.push(() => counts.set(name, before));
    return before + 1;
  }

  #textsOf({ received, subject = { received } }: Request, value = received): Texts {
    return textsOf(value, subject, this.#shelf.isForeign);
  }

  #matchStored(request: Request, key: string): MatchResult {
    const { testFile, snapFile } = this.#shelf;
    if (this.#doubt?.isElsewhere) throw doubtfulFile(testFile, this.#doubt);
    const file = snapFile();
    const expected = file.entries.get(key);
    file.used.add(key);
    this.#undoers.push(() => file.used.delete(key));
    // Vitest stores an error with its name.
    const thrown = file.writer === 'Vitest' ? request.subject?.thrown : undefined;
    const { jests, buns } = this.#textsOf(request, thrown ?? request.received);
    const actual = file.writer === 'Bun' && buns !== undefined ? buns(expected) : jests();
    if (this.#shelf.mode !== 'all') file.check(key, actual);
    if (this.#doubt !== undefined && actual !== expected) throw doubtfulFile(testFile, this.#doubt);

    const place = { kind: 'stored', path: file.path, key } as const;
    return this.#conclude(request, key, place, actual, expected, () => {
      file.entries.set(key, actual);
      return () =>
        expected === undefined ? file.entries.delete(key) : file.entries.set(key, expected);
    });
  }

  #matchInline(request: Request, key: string): MatchResult {
    const { inlineSnapshot, written, error, matcherName } = request;
    const snapshot = inlineText(this.#textsOf(request), written, isBuns(this.#shelf));
    const expected = written === snapshot ? written : inlineSnapshot;
    return this.#conclude(request, key, { kind: 'inline' }, snapshot, expected, () => {
      const site = callSite(error);
      if (site === undefined)
        throw new Trouble('No inline snapshot was written: the stack does not show its call.');
      const { sources, testFile } = this.#shelf;
      const inline = { snapshot, given: inlineSnapshot, matcherName };
      return sources.add(site, inline, [testFile, ...runningFiles()]);
    });
  }

  /**
   * Decides the outcome, and calls `write` if the snapshot may be written. That returns its undo
   * function, or undefined if it had nothing to write.
   */
  #conclude(
    { testFailing }: Request,
    key: string,
    place: Pick<StoredUpdate, 'kind' | 'path' | 'key'> | Pick<InlineUpdate, 'kind'>,
    actual: string,
    expected: string | undefined,
    write: () => (() => void) | undefined,
  ): MatchResult {
    const exists = expected !== undefined;
    const writes = actual !== expected && !testFailing && mayWrite(this.#shelf.mode, exists);
    const undo = writes ? write() : undefined;
    if (undo !== undefined) {
      this.#undoers.push(undo);
      this[exists ? 'updated' : 'added']++;
    }
    return {
      pass: writes || actual === expected,
      key,
      actual: unframed(actual),
      expected: exists ? unframed(expected) : undefined,
      update: exists ? { ...place, keeper: 'Tellwhy', before: expected, after: actual } : undefined,
    };
  }
}
