import { attempt } from '@tellwhy/equality/runtime';

/** A place in a file. Lines and columns count from 1. */
export interface Spot {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/** Where the first of a stack's `frames` is, as `file:line:column`. */
export function placeOfFrames(frames: string): string | undefined {
  const place = /^\s+at (?:async )?(?:[^(\n]*\((.+:\d+:\d+)\)|(.+:\d+:\d+))$/m.exec(frames);
  return place?.[1] ?? place?.[2];
}

/** The same in its parts, with a file's URL as a path. */
export function spotOfFrames(frames: string): Spot | undefined {
  const place = /^(.+):(\d+):(\d+)$/.exec(placeOfFrames(frames) ?? '');
  if (place === null) return undefined;
  const [, file, line, column] = place;
  const path = file.startsWith('file:')
    ? attempt(() => process.getBuiltinModule('url').fileURLToPath(file))
    : file;
  return { path: path ?? file, line: Number(line), column: Number(column) };
}
