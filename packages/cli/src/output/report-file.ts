import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import { onDisk, writeFile } from '@tellwhy/snapshot';
import { Refusal } from '../refusal.ts';

const { R_OK, W_OK, X_OK } = fs.constants;

/** Where `--json` or `--html` writes. */
export interface ReportFile {
  /** The real path of the file's folder. A pipe or a device has none. */
  readonly folder?: string;
  /** Writes all of the text to a file, or leaves the file as it was. */
  write(text: string): void;
}

/** Refuses a path that cannot be written, and changes nothing yet. Call it before the tests, which may take long. */
export function prepareReportFile(flag: string, path: string): ReportFile {
  if (path === '') throw new Refusal(`${flag} needs the name of a file.`);
  const { folder, write } = refusing(() => onDisk('write', path, () => targetAt(path)));
  return { folder, write: (text) => refusing(() => write(text)) };
}

export function jsonText(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function targetAt(path: string): { folder?: string; write(text: string): void } {
  const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  // `/dev/stdout` leads to a file when the output is redirected, and that file must not be replaced.
  const stream = [process.stdout, process.stderr].find(({ fd }) => isOpenAs(fd, stats));
  if (stream !== undefined) return { write: (text) => void stream.write(text) };
  if (stats?.isDirectory() || /[\\/]$/.test(path)) throw new Error('it is a folder');
  if (stats !== undefined && !stats.isFile()) {
    fs.accessSync(path, W_OK);
    return { write: (text) => onDisk('write', path, () => fs.writeFileSync(path, text)) };
  }

  const file = realPathOf(resolve(path));
  if (stats !== undefined) fs.accessSync(file, R_OK | W_OK);
  // The new text is first written beside the file, and missing folders are made.
  let existing = dirname(file);
  while (!fs.existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  fs.accessSync(`${existing}/`, W_OK | X_OK);
  return { folder: dirname(file), write: (text) => writeFile(file, text) };
}

function isOpenAs(fd: number, stats: fs.BigIntStats | undefined): boolean {
  const open = attempt(() => fs.fstatSync(fd, { bigint: true }));
  return (
    stats !== undefined && stats.ino !== 0n && open?.ino === stats.ino && open.dev === stats.dev
  );
}

/** Follows symbolic links, also to a file that does not exist yet. */
function realPathOf(path: string): string {
  const real = attempt(() => fs.realpathSync(path));
  if (real !== undefined || path === dirname(path)) return real ?? path;
  const folder = realPathOf(dirname(path));
  const link = attempt(() => fs.readlinkSync(path));
  return link === undefined ? join(folder, basename(path)) : realPathOf(resolve(folder, link));
}

function refusing<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Refusal((error as Error).message);
  }
}
