import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Asks git which lines differ from the last commit. Without git or a checkout, none does. */
export function changedLines(): (path: string, line: number) => boolean {
  const root = git('rev-parse', '--show-toplevel').trim();
  const ranges = new Map<string, [first: number, last: number][]>();
  let ofFile: [number, number][] = [];
  const flags = ['--unified=0', '--no-color', '--no-ext-diff', '--no-relative', '--no-prefix'];
  for (const line of git('diff', ...flags, 'HEAD', '--').split('\n')) {
    const [, name] = /^\+\+\+ (.*?)\t?$/.exec(line) ?? [];
    const [, start, length = '1'] = /^@@ \S+ \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    if (name !== undefined) {
      ofFile = [];
      ranges.set(resolve(root, name), ofFile);
    }
    // Where lines were only removed, those on both sides count.
    if (start !== undefined) ofFile.push([+start, +start + (length === '0' ? 1 : +length - 1)]);
  }
  const added = git('ls-files', '-z', '--others', '--exclude-standard', '--full-name', ':/');
  for (const name of added.split('\0')) ranges.set(resolve(root, name), [[1, Infinity]]);
  return (path, line) =>
    ranges.get(resolve(path))?.some(([first, last]) => first <= line && line <= last) ?? false;
}

function git(...args: string[]): string {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout } = spawnSync('git', ['-c', 'core.quotePath=false', ...args], options);
  return status === 0 ? stdout : '';
}
