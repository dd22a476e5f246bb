import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Baseline } from './baseline.ts';

/**
 * Returns the folders from which the baseline's paths may start, in the order in which to try them.
 *
 * The root that the baseline names is enough if tests ran inside it. But a baseline of 0.1.0 names
 * none, and one that was moved or comes from another checkout names a wrong one. Then the working
 * folder is tried, and next the folder that holds most of the baseline's files, among those above
 * the working folder or the baseline.
 */
export function rootsOf(
  { entries, folder, root }: Baseline,
  testFiles: readonly string[],
): Set<string> {
  const here = process.cwd();
  const files = [...new Set(entries.map(({ file }) => file))].filter((file) => file !== '');
  const filesIn = (start: string): number =>
    files.filter((file) => existsSync(pathOf(file, start))).length;
  const hasTests = root !== undefined && testFiles.some((file) => upFrom(file).includes(root));
  if (hasTests && filesIn(root) >= filesIn(here)) return new Set([root]);
  const [likeliest] = [here, ...upFrom(folder), ...upFrom(here)]
    .map((start) => ({ start, files: filesIn(start) }))
    .sort((a, b) => b.files - a.files);
  return new Set([root ?? here, here, likeliest.start]);
}

/** The absolute path of a baseline's `file`, which may have been written with backslashes. */
export function pathOf(file: string, root: string): string {
  return resolve(root, file.replaceAll('\\', '/'));
}

/** `path` and all the folders around it. */
function upFrom(path: string): string[] {
  return path === dirname(path) ? [path] : [path, ...upFrom(dirname(path))];
}
