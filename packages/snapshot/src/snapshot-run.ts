import { Sources } from './inline/sources.ts';
import { type UpdateMode, updateMode } from './keeper.ts';
import { shown } from './storage/files.ts';
import { SnapFile, type Spared, snapPathOf } from './storage/snap-file.ts';
import { type Shelf, TestKeeper } from './test-keeper.ts';
import { serializeWithout } from './text/serialize.ts';
import { Trouble } from './trouble.ts';

export interface RunOptions {
  /** The runner's own switch for updating, if it has one, and whether that is on. */
  readonly updateSwitch?: { readonly name: string; readonly isOn: boolean };
  /** No test file was loaded before this time. */
  readonly loadedAt: number;
}

/** What a run did to the snapshots. */
export interface Tally {
  written: number;
  updated: number;
  /** Each with its file and its name. */
  readonly obsolete: string[];
  readonly removed: string[];
  /** What could not be saved. */
  readonly troubles: string[];
}

/** The snapshots of the tests that one process runs. Nothing is saved before `finish`. */
export class SnapshotRun {
  /** A serializer that one of these adds is for that file alone, as in Jest. */
  readonly testFiles: Set<string> = new Set();
  readonly #mode: UpdateMode;
  readonly #howToUpdate: string;
  readonly #sources: Sources;
  readonly #shelves = new Map<string, Shelf>();
  readonly #keepers: TestKeeper[] = [];

  constructor({ updateSwitch, loadedAt }: RunOptions) {
    this.#mode = updateMode(updateSwitch?.isOn);
    this.#howToUpdate = `run with TELLWHY_UPDATE=1${updateSwitch ? ` or ${updateSwitch.name}` : ''}`;
    this.#sources = new Sources(loadedAt);
  }

  keeperFor(testFile: string, titles: readonly string[]): TestKeeper {
    const shelf = this.#shelves.get(testFile) ?? this.#shelfFor(testFile);
    this.#shelves.set(testFile, shelf);
    this.testFiles.add(testFile);
    const keeper = new TestKeeper(shelf, titles);
    this.#keepers.push(keeper);
    return keeper;
  }

  /** Saves all. `sparedIn` gives the tests of a file that did not pass, or did not run. */
  finish(sparedIn: (testFile: string) => readonly Spared[]): Tally {
    const tally: Tally = { written: 0, updated: 0, obsolete: [], removed: [], troubles: [] };
    for (const { added, updated } of this.#keepers) {
      tally.written += added;
      tally.updated += updated;
    }
    const savers = [
      ...Array.from(this.#shelves, ([testFile, shelf]) => () => {
        this.#save(shelf.snapFile(), sparedIn(testFile), tally);
      }),
      ...this.#sources.files.map((source) => () => source.save()),
    ];
    for (const save of savers) {
      try {
        save();
      } catch (error) {
        if (!(error instanceof Trouble)) throw error;
        tally.troubles.push(error.message);
      }
    }
    return tally;
  }

  #save(file: SnapFile, spared: readonly Spared[], tally: Tally): void {
    const isUpdating = this.#mode === 'all';
    if (file.isDamaged && !isUpdating) {
      // Any test that came to it has said why. One that came before the damage showed may have written.
      if (file.used.size > 0) file.check('', '');
      return;
    }
    const path = shown(file.path);
    for (const key of file.obsoleteKeys(spared)) {
      tally[isUpdating ? 'removed' : 'obsolete'].push(`${path}: ${key}`);
      if (isUpdating) file.entries.delete(key);
    }
    file.save();
  }

  #shelfFor(testFile: string): Shelf {
    const isForeign = (file: string): boolean => file !== testFile && this.testFiles.has(file);
    let file: SnapFile | undefined;
    return {
      mode: this.#mode,
      howToUpdate: this.#howToUpdate,
      sources: this.#sources,
      counts: new Map(),
      serialize: (value) => serializeWithout(value, isForeign),
      snapFile(): SnapFile {
        file ??= new SnapFile(snapPathOf(testFile));
        return file;
      },
    };
  }
}
