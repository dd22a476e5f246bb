import { Trouble } from '../trouble.ts';
import {
  BUNS_HOOK,
  type Damage,
  JESTS_HEADER,
  nameOf,
  type Parsed,
  parseSnapshots,
  printBunsSnapshots,
  printSnapshots,
  VITESTS_HEADER,
  type Writer,
} from './format.ts';
import { whileLocked } from './lock.ts';
import { readFile } from './read.ts';
import { MERGE_MARKER } from './scanner.ts';
import { shown, world } from './world.ts';
import { removeFile, writeFile } from './write.ts';

/** Tests that did not run to their end, and whose snapshots must stay. */
export interface Spared {
  /** The titles of a test, or of a suite whose tests are all spared. */
  readonly titles: readonly string[];
  /** True when only the start of the last title is known. */
  readonly isCutShort?: boolean;
}

export function snapPathOf(testFile: string): string {
  const { basename, dirname, join } = world().path;
  return join(dirname(testFile), '__snapshots__', `${basename(testFile)}.snap`);
}

/** The stored snapshots of one test file, while its tests run. */
export class SnapFile {
  readonly path: string;
  readonly entries: Map<string, string>;
  /** The keys that a test has asked for. */
  readonly used: Set<string> = new Set();
  readonly #text: string;
  readonly #stored: Parsed;
  #damage: Damage | undefined;

  constructor(path: string) {
    const file = readFile(path);
    this.path = path;
    this.#text = file?.text ?? '';
    this.#stored = parseSnapshots(this.#text);
    this.entries = new Map(this.#stored.entries);
    this.#damage =
      file?.badLine === undefined
        ? this.#stored.damage
        : { line: file.badLine, what: 'bytes that are neither UTF-8 nor UTF-16' };
  }

  get writer(): Writer {
    return this.#stored.writer;
  }

  get isDamaged(): boolean {
    return this.#damage !== undefined;
  }

  /**
   * Throws if the file is damaged. A merge marker inside a snapshot is valid text, so it only
   * counts when the value that was `received` for that snapshot has none.
   */
  check(key: string, received: string): void {
    const stored = this.#stored.entries.get(key) ?? '';
    const marker = stored === received ? -1 : stored.search(MERGE_MARKER);
    if (this.#damage === undefined && marker !== -1 && !MERGE_MARKER.test(received)) {
      const line = this.#stored.lineOf(key) + stored.slice(0, marker).split('\n').length - 1;
      this.#damage = { line, what: 'a merge conflict marker' };
    }
    if (this.#damage === undefined) return;
    const { line, what } = this.#damage;
    throw new Trouble(
      `The snapshot file is damaged, at ${shown(this.path)}:${line}: ${what}.\nIt is left as it is. Mend line ${line}, or run with TELLWHY_UPDATE=1 to write it anew.`,
    );
  }

  get unusedKeys(): string[] {
    return [...this.entries.keys()].filter((key) => !this.used.has(key));
  }

  /** The keys that no test asked for, and that none of the `spared` could have. */
  obsoleteKeys(spared: readonly Spared[]): string[] {
    const starts = new Set(
      spared.flatMap(({ titles, isCutShort }) => {
        const name = nameOf(titles, this.writer);
        return isCutShort || titles.length === 0 ? [name] : [`${name} `, `${name}: `];
      }),
    );
    const lengths = [...new Set(Array.from(starts, ({ length }) => length))];
    // Bun numbers the snapshots of a hook across all tests, so any of them may be a spared test's.
    const sparesHooks = this.writer === 'Bun' && spared.length > 0;
    const isSpared = (key: string): boolean =>
      (sparesHooks && key.includes(BUNS_HOOK)) ||
      lengths.some((length) => starts.has(key.slice(0, length)));
    return this.unusedKeys.filter((key) => !isSpared(key));
  }

  /**
   * Applies this run's changes to the file as it is now on disk. A file that needs none is not
   * written.
   */
  save(): void {
    const before = this.#stored.entries;
    const changed = [...new Set([...before.keys(), ...this.entries.keys()])].filter(
      (key) => before.get(key) !== this.entries.get(key),
    );
    if (changed.length > 0 || this.isDamaged) whileLocked(this.path, () => this.#merge(changed));
  }

  #merge(changed: readonly string[]): void {
    const before = this.#stored.entries;
    const latest = new SnapFile(this.path);
    if (latest.#text !== this.#text) latest.check('', '');
    for (const key of changed) {
      const value = this.entries.get(key);
      if (value !== undefined) latest.entries.set(key, value);
      // An entry that another process has changed since is in use, and is not deleted.
      else if (latest.entries.get(key) === before.get(key)) latest.entries.delete(key);
    }
    if (latest.entries.size === 0) removeFile(this.path);
    else writeFile(this.path, this.#print(latest.entries, latest.#stored));
  }

  /**
   * Writes the file, for a caller that has held the lock since reading it. `header` is that of the
   * runner that owns the file.
   */
  write(header: string | undefined): void {
    const { entries } = this;
    writeFile(
      this.path,
      header ? printSnapshots(entries, header) : this.#print(entries, this.#stored),
    );
  }

  #print(entries: ReadonlyMap<string, string>, latest: Parsed): string {
    if (this.writer === 'Bun')
      return printBunsSnapshots(entries, latest.writer === 'Bun' ? latest : this.#stored);
    return printSnapshots(entries, this.writer === 'Vitest' ? VITESTS_HEADER : JESTS_HEADER);
  }
}
