import { type FileDoubt, noFile } from './file-doubt.ts';
import { Sources } from './inline/sources.ts';
import { failsOnObsolete, type UpdateMode, updateMode } from './keeper.ts';
import { hasChangedSince } from './storage/read.ts';
import { SnapFile, type Spared, snapPathOf } from './storage/snap-file.ts';
import { shown } from './storage/world.ts';
import { isBuns, type Shelf, TestKeeper } from './test-keeper.ts';
import { Trouble } from './trouble.ts';

export interface RunOptions {
  /** The runner's own switch for updating, if it has one, and whether that is on. */
  readonly updateSwitch?: { readonly name: string; readonly isOn: boolean };
  /** No test file was loaded before this time. */
  readonly loadedAt: number;
}

/**
 * What a runner knows of a test file. Either it ran whole, and all its tests but the `spared`
 * passed, or there is a `doubt`, and then none of its snapshots counts as obsolete.
 */
export type Evidence = { readonly spared: readonly Spared[] } | { readonly doubt: string };

/** What a run did to the snapshots. */
export interface Tally {
  written: number;
  updated: number;
  /** The obsolete snapshots, each with its file and its name. */
  readonly obsolete: string[];
  readonly removed: string[];
  /** The snapshots that no test used, in files where that does not prove them obsolete. */
  readonly unchecked: { path: string; count: number; doubt: string }[];
  /** What could not be saved. */
  readonly troubles: string[];
  /** Whether an obsolete snapshot is to fail the run. */
  readonly failsOnObsolete: boolean;
}

const EDITED: Evidence = { doubt: 'the test file has changed since it was loaded' };

/** The snapshots of the tests that one process runs. Nothing is saved before `finish`. */
export class SnapshotRun {
  /**
   * The known test files. A serializer that one of them adds applies to that file alone, as in
   * Jest.
   */
  readonly testFiles: Set<string> = new Set();
  readonly #mode: UpdateMode;
  readonly #failsOnObsolete = failsOnObsolete();
  readonly #howToUpdate: string;
  readonly #loadedAt: number;
  readonly #sources: Sources;
  readonly #shelves = new Map<string, Shelf>();
  readonly #keepers: TestKeeper[] = [];

  constructor({ updateSwitch, loadedAt }: RunOptions) {
    this.#mode = updateMode(updateSwitch?.isOn);
    this.#howToUpdate = `run with TELLWHY_UPDATE=1${updateSwitch ? ` or ${updateSwitch.name}` : ''}`;
    this.#loadedAt = loadedAt;
    this.#sources = new Sources(loadedAt);
  }

  /** `testFile` is empty where the runner cannot tell it. */
  keeperFor(testFile: string, titles: readonly string[], doubt?: FileDoubt): TestKeeper {
    const shelf = this.#shelves.get(testFile) ?? this.#shelfFor(testFile);
    this.#shelves.set(testFile, shelf);
    this.testFiles.add(testFile);
    const keeper = new TestKeeper(shelf, titles, doubt);
    this.#keepers.push(keeper);
    return keeper;
  }

  /**
   * Makes the keeper for a `beforeAll` or `afterAll` hook of the suite with these titles. Returns
   * undefined unless Bun wrote the file, as only its format has a place for them.
   */
  keeperForBunsHook(testFile: string, titles: readonly string[]): TestKeeper | undefined {
    const shelf = this.#shelves.get(testFile) ?? this.#shelfFor(testFile);
    if (!isBuns(shelf)) return undefined;
    const keeper = this.keeperFor(testFile, titles);
    keeper.enterHook(titles.length);
    keeper.isOutsideTest = true;
    return keeper;
  }

  /** Saves all snapshots, and returns what the run did to them. */
  finish(evidenceOf: (testFile: string) => Evidence): Tally {
    const tally: Tally = {
      written: 0,
      updated: 0,
      obsolete: [],
      removed: [],
      unchecked: [],
      troubles: [],
      failsOnObsolete: this.#failsOnObsolete,
    };
    for (const { added, updated } of this.#keepers) {
      tally.written += added;
      tally.updated += updated;
    }
    const savers = [
      ...Array.from(this.#shelves, ([testFile, shelf]) => () => {
        if (testFile !== '') this.#save(testFile, shelf.snapFile(), evidenceOf, tally);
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

  #save(
    testFile: string,
    file: SnapFile,
    evidenceOf: (testFile: string) => Evidence,
    tally: Tally,
  ): void {
    if (file.isDamaged && this.#mode !== 'all') {
      // Tests that read the damaged file have reported it. This reports it for one that may have
      // written before the damage showed.
      if (file.used.size > 0) file.check('', '');
      return;
    }
    if (file.unusedKeys.length > 0) {
      const isStale = hasChangedSince(testFile, this.#loadedAt);
      this.#weed(file, isStale ? EDITED : evidenceOf(testFile), tally);
    }
    file.save();
  }

  #weed(file: SnapFile, evidence: Evidence, tally: Tally): void {
    const path = shown(file.path);
    if ('doubt' in evidence) {
      tally.unchecked.push({ path, count: file.unusedKeys.length, doubt: evidence.doubt });
      return;
    }
    const isUpdating = this.#mode === 'all';
    for (const key of file.obsoleteKeys(evidence.spared)) {
      tally[isUpdating ? 'removed' : 'obsolete'].push(`${path}: ${key}`);
      if (isUpdating) file.entries.delete(key);
    }
  }

  #shelfFor(testFile: string): Shelf {
    let file: SnapFile | undefined;
    return {
      mode: this.#mode,
      howToUpdate: this.#howToUpdate,
      testFile,
      sources: this.#sources,
      counts: new Map(),
      isForeign: (other) => other !== testFile && this.testFiles.has(other),
      snapFile(): SnapFile {
        if (testFile === '') throw noFile();
        file ??= new SnapFile(snapPathOf(testFile));
        return file;
      },
    };
  }
}
