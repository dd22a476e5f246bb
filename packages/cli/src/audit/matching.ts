import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Baseline, Known } from './baseline.ts';
import type { Finding } from './findings.ts';

/** What must be equal beside the rule, the file and the code, from the surest match to the loosest. */
const LIKENESSES: readonly ((finding: Known) => unknown)[] = [
  ({ tests }) => `${tests}`,
  ({ line }) => line,
  () => true,
];

/** A finding or an entry of the baseline, with the parts that every comparison needs. */
interface Side<T> {
  readonly it: T;
  readonly place: string;
  /** An entry without code matches any. */
  readonly code: string | undefined;
}

/** Each entry of a baseline stands for one finding, so that a copy of a known line is new. */
export function newAmong(findings: readonly Finding[], baseline: Baseline): Finding[] {
  let open = findings.map((finding) => sideOf(finding, process.cwd()));
  const unused = new Set(baseline.entries);
  for (const root of rootsOf(baseline)) {
    const entries = Array.from(unused, (entry) => sideOf(entry, root));
    for (const likeness of LIKENESSES) {
      const keyOf = ({ it, place }: Side<Known>, code?: string): string =>
        JSON.stringify([place, code, likeness(it)]);
      const waiting = new Map<string, Known[]>();
      // In reverse, so that `pop` gives the first.
      for (const entry of entries.filter(({ it }) => unused.has(it)).reverse()) {
        const key = keyOf(entry, entry.code);
        if (waiting.get(key)?.push(entry.it) === undefined) waiting.set(key, [entry.it]);
      }
      open = open.filter((found) => {
        const match =
          waiting.get(keyOf(found, found.code))?.pop() ?? waiting.get(keyOf(found))?.pop();
        return match === undefined || !unused.delete(match);
      });
    }
  }
  return open.map(({ it }) => it);
}

function sideOf<T extends Known>(it: T, root: string): Side<T> {
  // A formatter changes spaces, quotes and semicolons.
  const code = it.code === undefined ? undefined : String(it.code).replace(/[\s'"`;,]/g, '');
  return { it, place: `${it.rule} ${it.file && pathOf(it.file, root).normalize()}`, code };
}

function pathOf(file: string, root: string): string {
  return resolve(root, file.replaceAll('\\', '/'));
}

/**
 * The folders from which the baseline's paths may start, in the order in which they are tried. An older
 * baseline names no root, and one that was moved names a wrong one. Those are read from the working
 * folder, and then from the folder around the baseline that holds most of their files.
 */
function rootsOf({ entries, folder, root }: Baseline): Set<string> {
  const here = process.cwd();
  const files = [...new Set(entries.map(({ file }) => file))].filter((file) => file !== '');
  const filesIn = (start: string): number =>
    files.filter((file) => existsSync(pathOf(file, start))).length;
  if (root !== undefined && upFrom(here).includes(root) && filesIn(root) >= filesIn(here))
    return new Set([root]);
  const [likeliest] = [here, ...upFrom(folder), ...upFrom(here)]
    .map((start) => ({ start, files: filesIn(start) }))
    .sort((a, b) => b.files - a.files);
  return new Set([root ?? here, here, likeliest.start]);
}

/** `folder` and all the folders around it. */
function upFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...upFrom(dirname(folder))];
}
