import { decodeText, encodeText, type TextFile } from '@tellwhy/print';
import { Trouble } from '../trouble.ts';

type Modules = {
  fs: typeof import('node:fs');
  module: typeof import('node:module');
  path: typeof import('node:path');
};

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than this process may write',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
};

/** Not an import, so that bundlers for the browser find nothing to resolve. */
export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] {
  const found = globalThis.process?.getBuiltinModule?.(name);
  if (found === undefined)
    throw new Trouble('This needs files, and so Node 20.16 or later, or Bun.');
  return found as Modules[Name];
}

/** A path as it is shown: from the working folder, if it lies inside. */
export function shown(path: string): string {
  const short = nodeModule('path').relative(process.cwd(), path);
  return short.startsWith('..') ? path : short;
}

/** A file that was read. If it has bytes that are no text, `badLine` is the first line with one. */
export interface ReadFile extends TextFile {
  readonly badLine: number | undefined;
}

/** Nothing when there is no such file. */
export function readFile(path: string): ReadFile | undefined {
  const fs = nodeModule('fs');
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return undefined;
    throw new Trouble(`Cannot read ${shown(path)}: ${reasonOf(error)}.`);
  }
  const file = decodeText(bytes);
  if (bytes.equals(encodeText(file))) return { ...file, badLine: undefined };
  return { ...file, badLine: file.text.split('\ufffd', 1)[0].split('\n').length };
}

/** Writes beside the file and then renames, so that the file is at all times either old or new. */
export function writeFile(path: string, content: string | Uint8Array): void {
  const [fs, { basename, dirname, join }] = [nodeModule('fs'), nodeModule('path')];
  let draft: string | undefined;
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A rename would replace a link, and would not mind that a file is read-only.
    const target = old === undefined ? path : fs.realpathSync(path);
    if (old !== undefined) fs.accessSync(target, fs.constants.W_OK);
    const name = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.tmp`);
    fs.rmSync(name, { force: true });
    draft = name;
    fs.writeFileSync(draft, content, { flag: 'wx', flush: true });
    if (old !== undefined) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (draft !== undefined) fs.rmSync(draft, { force: true });
    throw new Trouble(
      `Cannot write ${shown(path)}: ${reasonOf(error)}. Nothing was changed there.`,
    );
  }
}

export function removeFile(path: string): void {
  try {
    nodeModule('fs').rmSync(path, { force: true });
  } catch (error) {
    throw new Trouble(`Cannot remove ${shown(path)}: ${reasonOf(error)}.`);
  }
}

function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException).code);
}

function reasonOf(error: unknown): string {
  const code = codeOf(error);
  return code in REASONS ? `${REASONS[code]} (${code})` : (error as Error).message;
}
