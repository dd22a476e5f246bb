import { type SourceMap, sourceMapOf } from '@tellwhy/print';
import type { Spot } from '@tellwhy/stack';
import { hasChangedSince, readFile, statsOf } from '../storage/read.ts';
import { withLineFeeds } from '../text/serialize.ts';
import { Trouble } from '../trouble.ts';
import { CHANGED, type Inline, SourceFile, unwritten } from './source-file.ts';

const STALE = 'it has changed since it was compiled. Build it, and run the tests again';

/** The source files that inline snapshots are to be written into. */
export class Sources {
  readonly #loadedAt: number;
  readonly #maps = new Map<string, SourceMap | undefined>();
  readonly #files = new Map<string, SourceFile | Trouble>();

  /** No test file was loaded before the time `loadedAt`. */
  constructor(loadedAt: number) {
    this.#loadedAt = loadedAt;
  }

  get files(): SourceFile[] {
    return [...this.#files.values()].filter((file) => file instanceof SourceFile);
  }

  /**
   * Plans an inline snapshot, and returns the function that cancels it, or undefined if the call
   * has it already. Under `--enable-source-maps`, `site` is in a source, and one of the `running`
   * files is its build.
   */
  add(site: Spot, inline: Inline, running: readonly string[]): (() => void) | undefined {
    const { file, spot } = this.#sourceOf(site, running);
    const call = file.add(spot, inline);
    return call && ((): void => void file.edits.delete(call));
  }

  /** The source file that `add` would write into, and the index of the call among its `calls`. */
  find(site: Spot, inline: Inline, running: readonly string[]): { path: string; call: number } {
    const { file, spot } = this.#sourceOf(site, running);
    return { path: file.path, call: file.calls.indexOf(file.callAt(spot, inline)) };
  }

  #sourceOf(site: Spot, running: readonly string[]): { file: SourceFile; spot: Spot } {
    const spot = this.#mapOf(site.path)?.sourceOf(site) ?? site;
    const file = this.#files.get(spot.path) ?? this.#open(spot, [site.path, ...running]);
    this.#files.set(spot.path, file);
    if (file instanceof Trouble) throw file;
    return { file, spot };
  }

  #mapOf(path: string): SourceMap | undefined {
    if (!this.#maps.has(path))
      this.#maps.set(
        path,
        sourceMapOf(path, (file) => readFile(file)?.text ?? ''),
      );
    return this.#maps.get(path);
  }

  #open({ path }: Spot, running: readonly string[]): SourceFile | Trouble {
    try {
      const file = new SourceFile(path);
      if (hasChangedSince(path, this.#loadedAt)) return unwritten(path, CHANGED);
      const built = running.find((other) => this.#mapOf(other)?.sources.has(path));
      return built === undefined || this.#isAsBuilt(file, built) ? file : unwritten(path, STALE);
    } catch (error) {
      if (error instanceof Trouble) return error;
      throw error;
    }
  }

  #isAsBuilt({ path, text }: SourceFile, built: string): boolean {
    const embedded = this.#mapOf(built)?.sources.get(path);
    if (embedded !== undefined) return withLineFeeds(embedded) === withLineFeeds(text);
    return Number(statsOf(path)?.mtimeMs) <= Number(statsOf(built)?.mtimeMs);
  }
}
