import { attempt } from '@tellwhy/equality/runtime';
import type { Spot } from '@tellwhy/stack';
import { type MappedSpot, readSource, type SourceMap, sourceMapOf } from './source-map.ts';

/** A place, with all the lines of its file. */
export interface SourceSpot extends Spot {
  readonly lines: readonly string[];
}

/** What has been read of one file that runs, and of the sources that it was built from. */
interface BuiltFile {
  readonly changedAt: number | undefined;
  readonly map: SourceMap | undefined;
  readonly linesByPath: Map<string, readonly string[]>;
}

/** Looks up many places. A file is read again only after it has changed, as it does in watch mode. */
export class SourceFiles {
  readonly #files = new Map<string, BuiltFile>();

  /**
   * Finds the source of `built`, through its source map if it has one. Returns undefined if it
   * cannot be read.
   */
  sourceOf(built: Spot): SourceSpot | undefined {
    const file = this.#fileAt(built.path);
    const mapped = file.map?.sourceOf(built);
    return (mapped && withLines(mapped, file)) ?? withLines(built, file);
  }

  #fileAt(path: string): BuiltFile {
    const changedAt = attempt(() => process.getBuiltinModule('fs').statSync(path).mtimeMs);
    const known = this.#files.get(path);
    if (known !== undefined && known.changedAt === changedAt) return known;
    const file = { changedAt, map: sourceMapOf(path), linesByPath: new Map() };
    this.#files.set(path, file);
    return file;
  }
}

function withLines(
  { path, line, column, embedded }: MappedSpot,
  { linesByPath }: BuiltFile,
): SourceSpot | undefined {
  const lines = linesByPath.get(path) ?? attempt(() => linesOf(embedded ?? readSource(path)));
  if (lines === undefined) return undefined;
  linesByPath.set(path, lines);
  return { path, line, column, lines };
}

/** Splits where V8 does, so that the numbers agree with a stack's. */
function linesOf(text: string): string[] {
  return text.trimEnd().split(/\r\n|[\r\n\u2028\u2029]/);
}
