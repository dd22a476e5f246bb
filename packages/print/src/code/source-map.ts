import type * as NodeModule from 'node:module';

import { attempt } from '@tellwhy/equality/runtime';
import type { Spot } from '@tellwhy/stack';
import { decodeText } from './text-file.ts';

// Node's modules are not imported, so that bundlers for the browser find nothing to resolve.

/** A place in a source, with the copy of that source which the map holds, if it does. */
export interface MappedSpot extends Spot {
  readonly embedded?: string;
}

export interface SourceMap {
  /** The files that were built into this one, each with its copy if the map holds one. */
  readonly sources: ReadonlyMap<string, string | undefined>;
  /** Leads from a place in the built file back to its source. */
  sourceOf(spot: Spot): MappedSpot | undefined;
}

/** A larger file is a bundle, and is not read. */
const MAX_BYTES = 20_000_000;

export function readSource(path: string): string {
  const fs = process.getBuiltinModule('fs');
  const stats = fs.statSync(path);
  if (!stats.isFile() || stats.size > MAX_BYTES) throw new RangeError('No source file.');
  return decodeText(fs.readFileSync(path)).text;
}

/** The source that `built` is a place in, through the file's source map if it has one. */
export function sourceAt(built: Spot): (Spot & { readonly text: string }) | undefined {
  const read = (spot: MappedSpot | undefined): ReturnType<typeof sourceAt> =>
    spot && attempt(() => ({ ...spot, text: spot.embedded ?? readSource(spot.path) }));
  return read(sourceMapOf(built.path)?.sourceOf(built)) ?? read(built);
}

/** Reads the source map of a file. Returns undefined if it has none, or it cannot be read. */
export function sourceMapOf(path: string, read = readSource): SourceMap | undefined {
  return attempt(() => {
    const references = read(path).matchAll(/^\/\/[#@] sourceMappingURL=(\S+)/gm);
    const reference = Array.from(references).at(-1)?.[1];
    if (reference === undefined) return undefined;
    // `fileURLToPath` refuses every URL but a local file's, so nothing is ever fetched.
    const { fileURLToPath, pathToFileURL } = process.getBuiltinModule('url');
    const isInline = reference.startsWith('data:');
    const url = new URL(isInline ? '' : reference, pathToFileURL(path).href).href;
    const payload: NodeModule.SourceMapPayload = JSON.parse(
      isInline ? decodeDataUrl(reference) : read(fileURLToPath(url)),
    );
    const map = new (process.getBuiltinModule('module').SourceMap)(payload);
    const root = payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, '/') : '';

    const pathOf = (source: string): string =>
      attempt(() => fileURLToPath(new URL(root + source, url).href)) ?? root + source;
    const sources = new Map(
      payload.sources.map((source, index) => [
        pathOf(source),
        payload.sourcesContent?.[index]?.replace(/^\ufeff/, ''),
      ]),
    );

    const sourceOf = ({ line, column }: Spot): MappedSpot | undefined => {
      const entry = map.findEntry(line - 1, column - 1);
      if (!('originalSource' in entry) || entry.generatedLine !== line - 1) return undefined;
      const path = pathOf(entry.originalSource);
      const embedded = sources.get(path);
      return { path, line: entry.originalLine + 1, column: entry.originalColumn + 1, embedded };
    };
    return { sources, sourceOf };
  });
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  return url.slice(0, comma).endsWith(';base64')
    ? Buffer.from(data, 'base64').toString()
    : decodeURIComponent(data);
}
