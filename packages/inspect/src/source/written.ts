import { sourceAt } from '@tellwhy/print';
import type { Spot } from '@tellwhy/stack';
import { Script } from './script.ts';

/** A place in the source as the user wrote it. */
export interface Written extends Spot {
  readonly script: Script;
  readonly offset: number;
}

/** A larger file is not read, as that would delay the test and any concurrent ones. */
const MAX_BYTES = 500_000;

const LINE_END = /\r\n|[\r\n\u2028\u2029]/g;

export function isSmallEnough({ path }: Spot): boolean {
  const stats = process.getBuiltinModule('fs').statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && stats.size <= MAX_BYTES;
}

/** The source at a frame of a stack's text. Returns undefined if it is too large, or cannot be read. */
export function writtenAt(frame: Spot): Written | undefined {
  const source = isSmallEnough(frame) ? sourceAt(frame) : undefined;
  if (source === undefined) return undefined;
  const { text, path, line, column } = source;
  const offset = offsetIn(text, source);
  return offset === undefined
    ? undefined
    : { path, line, column, offset, script: new Script(text, offset) };
}

/** Returns undefined if the text has no such line. */
export function offsetIn(text: string, { line, column }: Spot): number | undefined {
  const ends = new RegExp(LINE_END);
  for (let passed = 1; passed < line; passed++) if (!ends.test(text)) return undefined;
  return ends.lastIndex + column - 1;
}
