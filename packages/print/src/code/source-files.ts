import { attempt } from '@tellwhy/equality/runtime';
import type { Spot } from './frames.ts';
import { type MappedSpot, readSource, type SourceMap, sourceMapOf } from './source-map.ts';

/** A place, with all the lines of its file. */
export interface SourceSpot extends Spot {
  readonly lines: readonly string[];
}

/** Looks up many places, and reads each file only once. It does not notice a file that changes later. */
export class SourceFiles {
  readonly #maps = new Map<string, SourceMap | undefined>();
  readonly #lines = new Map<string, readonly string[]>();

  /** The source of `built`, through its source map if it has one. Undefined if it cannot be read. */
  sourceOf(built: Spot): SourceSpot | undefined {
    if (!this.#maps.has(built.path)) this.#maps.set(built.path, sourceMapOf(built.path));
    const mapped = this.#maps.get(built.path)?.sourceOf(built);
    return (mapped && this.#read(mapped)) ?? this.#read(built);
  }

  #read({ path, line, column, embedded }: MappedSpot): SourceSpot | undefined {
    const lines = this.#lines.get(path) ?? attempt(() => linesOf(embedded ?? readSource(path)));
    if (lines === undefined) return undefined;
    this.#lines.set(path, lines);
    return { path, line, column, lines };
  }
}

/** Splits where V8 does, so that the numbers agree with a stack's. */
function linesOf(text: string): string[] {
  return text.trimEnd().split(/\r\n|[\r\n\u2028\u2029]/);
}
