import type * as NodeModule from 'node:module';

import { attempt } from '../values/names.ts';

/** A place in a file, counted from 1, with the text of the whole file. */
export interface Source {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** A larger file is a bundle, and is not read. */
const MAX_BYTES = 20_000_000;

// Node's modules are not imported, so that bundlers for the browser find nothing to resolve.

/** Where the first of a stack's `frames` is, as `file:line:column`. */
export function placeOfFrames(frames: string): string | undefined {
  const place = /^\s+at (?:async )?(?:[^(\n]*\((.+:\d+:\d+)\)|(.+:\d+:\d+))$/m.exec(frames);
  return place?.[1] ?? place?.[2];
}

/** The source that the first of `frames` points to, through its source map if it has one. */
export function sourceOf(frames: string): Source | undefined {
  const place = /^(.+):(\d+):(\d+)$/.exec(placeOfFrames(frames) ?? '');
  if (place === null) return undefined;
  const [, file, line, column] = place;
  return attempt(() => {
    const url = file.startsWith('file:')
      ? new URL(file)
      : process.getBuiltinModule('url').pathToFileURL(file);
    const generated = { text: read(url), line: Number(line), column: Number(column) };
    return attempt(() => mapBack(generated, url)) ?? generated;
  });
}

function mapBack(generated: Source, url: URL): Source | undefined {
  const reference = Array.from(generated.text.matchAll(/^\/\/[#@] sourceMappingURL=(\S+)/gm)).at(
    -1,
  )?.[1];
  if (reference === undefined) return undefined;
  const isInline = reference.startsWith('data:');
  const mapUrl = isInline ? url : new URL(reference, url);
  const payload: NodeModule.SourceMapPayload = JSON.parse(
    isInline ? decodeDataUrl(reference) : read(mapUrl),
  );

  const entry = new (process.getBuiltinModule('module').SourceMap)(payload).findEntry(
    generated.line - 1,
    generated.column - 1,
  );
  if (!('originalSource' in entry) || entry.generatedLine !== generated.line - 1) return undefined;
  const root = payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, '/') : '';
  const text =
    payload.sourcesContent?.[payload.sources.indexOf(entry.originalSource)] ??
    read(new URL(root + entry.originalSource, mapUrl));
  return {
    text: text.replace(/^\ufeff/, ''),
    line: entry.originalLine + 1,
    column: entry.originalColumn + 1,
  };
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  return url.slice(0, comma).endsWith(';base64')
    ? Buffer.from(data, 'base64').toString()
    : decodeURIComponent(data);
}

/** `fs` refuses every URL but a local file's, so nothing is ever fetched. */
function read(url: URL): string {
  const fs = process.getBuiltinModule('fs');
  const path = process.getBuiltinModule('url').fileURLToPath(url.href);
  const stats = fs.statSync(path);
  if (!stats.isFile() || stats.size > MAX_BYTES) throw new RangeError('No source file.');
  const bytes = fs.readFileSync(path);
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'feff') bytes.swap16();
  return bytes
    .toString(mark === 'feff' || mark === 'fffe' ? 'utf16le' : 'utf8')
    .replace(/^\ufeff/, '');
}
