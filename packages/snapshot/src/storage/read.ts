import type { Stats } from 'node:fs';
import { now } from '@tellwhy/equality/runtime';
import { decodeText, encodeText, type TextFile } from '@tellwhy/print';
import { onDisk, unlessMissing } from './disk.ts';
import type { World } from './world.ts';

/** A file that was read. If it has bytes that are no text, `badLine` is the first line with one. */
export interface ReadFile extends TextFile {
  readonly badLine: number | undefined;
}

/** Reads a text file. Returns undefined if there is no such file. */
export function readFile(path: string): ReadFile | undefined {
  const bytes = onDisk('read', path, ({ fs }) => unlessMissing(() => bytesOf(fs, path)));
  if (bytes === undefined) return undefined;
  const file = decodeText(bytes);
  if (bytes.equals(encodeText(file))) return { ...file, badLine: undefined };
  return { ...file, badLine: file.text.split('\ufffd', 1)[0].split('\n').length };
}

export function statsOf(path: string): Stats | undefined {
  return onDisk('read', path, ({ fs }) => unlessMissing(() => fs.statSync(path)));
}

export function hasChangedSince(path: string, time: number): boolean {
  const changedAt = statsOf(path)?.ctimeMs ?? now();
  // A time in the future comes from another clock, and says nothing about this run.
  return changedAt > time && changedAt < now() + 1000;
}

function bytesOf(fs: World['fs'], path: string): Buffer {
  const file = fs.openSync(path, 'r');
  try {
    // The extra byte makes sure of one read, which fails for a folder.
    const bytes = Buffer.alloc(fs.fstatSync(file).size + 1);
    let length = 0;
    for (let more = 1; more > 0 && length < bytes.length; length += more)
      more = fs.readSync(file, bytes, length, bytes.length - length, length);
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(file);
  }
}
