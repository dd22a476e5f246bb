import { now } from '@tellwhy/equality';
import { type MappedSpot, type SourceMapper, type Spot, sourceMapperOf } from '@tellwhy/print';
import { nodeModule } from '../storage/files.ts';
import { withLineFeeds } from '../text/serialize.ts';
import { Trouble } from '../trouble.ts';
import { CHANGED, type Inline, SourceFile, unwritten } from './source-file.ts';

/** The source files that inline snapshots are to be written into. */
export class Sources {
  readonly #loadedAt: number;
  readonly #mappers = new Map<string, SourceMapper | undefined>();
  readonly #files = new Map<string, SourceFile | Trouble>();

  /** No test file was loaded before the time `loadedAt`. */
  constructor(loadedAt: number) {
    this.#loadedAt = loadedAt;
  }

  get files(): SourceFile[] {
    return [...this.#files.values()].filter((file) => file instanceof SourceFile);
  }

  /** Gives the function that takes the snapshot back. Nothing if the call has this one already. */
  add(site: Spot, inline: Inline): (() => void) | undefined {
    if (!this.#mappers.has(site.path)) this.#mappers.set(site.path, sourceMapperOf(site.path));
    const spot = this.#mappers.get(site.path)?.(site) ?? site;
    const file = this.#files.get(spot.path) ?? this.#open(spot, site.path);
    this.#files.set(spot.path, file);
    if (file instanceof Trouble) throw file;
    const call = file.add(spot, inline);
    return call && ((): void => void file.edits.delete(call));
  }

  #open({ path, embedded }: MappedSpot, built: string): SourceFile | Trouble {
    try {
      const file = new SourceFile(path);
      const { statSync } = nodeModule('fs');
      const { ctimeMs, mtimeMs } = statSync(path);
      // A time in the future comes from another clock, and says nothing about this run.
      if (ctimeMs > this.#loadedAt && ctimeMs < now() + 1000) return unwritten(path, CHANGED);
      const isAsBuilt =
        embedded === undefined
          ? mtimeMs <= statSync(built).mtimeMs
          : withLineFeeds(embedded) === withLineFeeds(file.text);
      return isAsBuilt ? file : unwritten(path, 'it has changed since it was compiled');
    } catch (error) {
      if (error instanceof Trouble) return error;
      throw error;
    }
  }
}
