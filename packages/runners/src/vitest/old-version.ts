import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';

let hasWarned = false;

/** Reads the version from the disk, because a Vitest before 3.1 does not tell a plugin. */
export function warnOfOldVitest(root = '.'): void {
  const version: unknown = attempt(
    () => createRequire(resolve(root, 'package.json'))('vitest/package.json').version,
  );
  if (hasWarned || typeof version !== 'string') return;
  const [major, minor] = version.split('.').map(Number);
  if (!(major < 3 || (major === 3 && minor < 2))) return;
  hasWarned = true;
  process.stderr.write(
    `Tellwhy needs Vitest 3.2 or later, and this is Vitest ${version}. Results and messages may be wrong. Upgrade Vitest, or switch Tellwhy off with TELLWHY=off.\n`,
  );
}
