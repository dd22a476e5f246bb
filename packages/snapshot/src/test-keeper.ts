import { callSite, runningFiles } from './inline/call-site.ts';
import type { Sources } from './inline/sources.ts';
import { type Keeper, mayWrite, type Outcome, type Request, type UpdateMode } from './keeper.ts';
import { keyOf } from './storage/format.ts';
import type { SnapFile } from './storage/snap-file.ts';
import { framed, unframed } from './text/literal.ts';
import { Trouble } from './trouble.ts';

/** What the tests of one file share. */
export interface Shelf {
  readonly mode: UpdateMode;
  readonly howToUpdate: string;
  readonly testFile: string;
  readonly sources: Sources;
  /** How many snapshots each name has had. Inline ones count too, as in Jest. */
  readonly counts: Map<string, number>;
  snapFile(): SnapFile;
  serialize(value: unknown): string;
}

/** Keeps the snapshots of one try of one test. */
export class TestKeeper implements Keeper {
  added = 0;
  updated = 0;
  readonly #shelf: Shelf;
  readonly #titles: readonly string[];
  readonly #undoers: (() => void)[] = [];

  constructor(shelf: Shelf, titles: readonly string[]) {
    this.#shelf = shelf;
    this.#titles = titles;
  }

  get _updateSnapshot(): UpdateMode {
    return this.#shelf.mode;
  }

  get howToUpdate(): string {
    return this.#shelf.howToUpdate;
  }

  match(request: Request): Outcome {
    const count = this.#count(request.testName);
    return request.isInline ? this.#matchInline(request, count) : this.#matchStored(request, count);
  }

  fail(testName: string): string {
    return `${keyOf(testName)} ${this.#count(testName)}`;
  }

  /** Forgets this try, because the test is run again. */
  undo(): void {
    for (const undo of this.#undoers.splice(0).reverse()) undo();
    this.added = 0;
    this.updated = 0;
  }

  #count(name: string): number {
    const { counts } = this.#shelf;
    const before = counts.get(name) ?? 0;
    counts.set(name, before + 1);
    this.#undoers.push(() => counts.set(name, before));
    return before + 1;
  }

  #matchStored(request: Request, count: number): Outcome {
    const file = this.#shelf.snapFile();
    const { testName, hint, thrown, received } = request;
    // Vitest joins titles in its own way, and stores an error with its name.
    const [name, value] = file.isVitests
      ? [[...this.#titles, ...(hint ? [hint] : [])].join(' > '), thrown ?? received]
      : [keyOf(testName), received];
    const key = `${name} ${count}`;
    const actual = framed(this.#shelf.serialize(value));
    const expected = file.entries.get(key);
    file.used.add(key);
    this.#undoers.push(() => file.used.delete(key));
    if (this.#shelf.mode !== 'all') file.check(key, actual);

    return this.#conclude(request, key, actual, expected, () => {
      file.entries.set(key, actual);
      return () =>
        expected === undefined ? file.entries.delete(key) : file.entries.set(key, expected);
    });
  }

  #matchInline(request: Request, count: number): Outcome {
    const { testName, inlineSnapshot, written, error, matcherName } = request;
    const snapshot = framed(this.#shelf.serialize(request.received));
    const expected = written === snapshot ? written : inlineSnapshot;
    return this.#conclude(request, `${keyOf(testName)} ${count}`, snapshot, expected, () => {
      const site = callSite(error);
      if (site === undefined)
        throw new Trouble('No inline snapshot was written: the stack does not show its call.');
      const { sources, testFile } = this.#shelf;
      const inline = { snapshot, given: inlineSnapshot, matcherName };
      return sources.add(site, inline, [testFile, ...runningFiles()]);
    });
  }

  /** `write` gives the function that undoes it, or nothing if there was nothing left to write. */
  #conclude(
    { testFailing }: Request,
    key: string,
    actual: string,
    expected: string | undefined,
    write: () => (() => void) | undefined,
  ): Outcome {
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
    };
  }
}
