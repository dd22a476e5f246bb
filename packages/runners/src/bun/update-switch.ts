import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { attempt } from '@tellwhy/equality/runtime';
import type { RunOptions } from '@tellwhy/snapshot';

/**
 * Finds out whether `bun test` got `-u`. Bun keeps its own flags out of `process.argv`, so the
 * operating system is asked. Returns undefined on Windows.
 */
export function updateSwitch(): RunOptions['updateSwitch'] {
  const words =
    attempt(() => readFileSync('/proc/self/cmdline', 'utf8').split('\0')) ??
    attempt(() =>
      execFileSync('ps', ['-o', 'args=', '-p', String(process.pid)], { stdio: 'pipe' })
        .toString()
        .split(/\s+/),
    );
  return (
    words && { name: '-u', isOn: words.includes('-u') || words.includes('--update-snapshots') }
  );
}
