import { Trouble } from '../trouble.ts';
import { nodeModule, readFile, removeFile, shown, writeFile } from './files.ts';
import { type Damage, keyOf, type Parsed, parseSnapshots, printSnapshots } from './format.ts';
import { MERGE_MARKER } from './scanner.ts';

/** Tests that did not run to their end, and whose snapshots must stay. */
export interface Spared {
  /** Of a test, or of a suite with all that is in it. */
  readonly titles: readonly string[];
  /** Only the start of the last title is known. */
  readonly isCutShort?: boolean;
}

export function snapPathOf(testFile: string): string {
  const { basename, dirname, join } = nodeModule('path');
  return join(dirname(testFile), '__snapshots__', `${basename(testFile)}.snap`);
}

/** The stored snapshots of one test file, while its tests run. */
export class SnapFile {
  readonly path: string;
  readonly entries: Map<string, string>;
  /** The keys that a test has asked for. */
  readonly used: Set<string> = new Set();
  readonly #stored: Parsed;
  #damage: Damage | undefined;

  constructor(path: string) {
    const file = readFile(path);
    this.path = path;
    this.#stored = parseSnapshots(file?.text ?? '');
    this.entries = new Map(this.#stored.entries);
    this.#damage =
      file?.badLine === undefined
        ? this.#stored.damage
        : { line: file.badLine, what: 'bytes that are neither UTF-8 nor UTF-16' };
  }

  get isVitests(): boolean {
    return this.#stored.isVitests;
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

  /** The keys that no test asked for, and that none of the `spared` could have. */
  obsoleteKeys(spared: readonly Spared[]): string[] {
    const starts = new Set(
      spared.flatMap(({ titles, isCutShort }) => {
        const name = keyOf(titles.join(this.isVitests ? ' > ' : ' '));
        return isCutShort || titles.length === 0 ? [name] : [`${name} `, `${name}: `];
      }),
    );
    const lengths = [...new Set(Array.from(starts, ({ length }) => length))];
    const isSpared = (key: string): boolean =>
      lengths.some((length) => starts.has(key.slice(0, length)));
    return [...this.entries.keys()].filter((key) => !this.used.has(key) && !isSpared(key));
  }

  /** A file that needs no change keeps its bytes. */
  save(): void {
    const { entries } = this.#stored;
    const isSame =
      entries.size === this.entries.size &&
      [...entries].every(([key, value]) => this.entries.get(key) === value);
    if (isSame && !this.isDamaged) return;
    if (this.entries.size === 0) removeFile(this.path);
    else writeFile(this.path, printSnapshots(this.entries, this.isVitests));
  }
}
