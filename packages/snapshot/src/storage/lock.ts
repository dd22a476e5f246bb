import { attempt, now } from '@tellwhy/equality/runtime';
import { onDisk } from './disk.ts';
import type { World } from './world.ts';

/** No save takes this long, so an older lock was left by a process that was killed. */
const STALE_MS = 3000;

/** Keeps other processes from saving `path` between the read and the write of `save`. */
export function whileLocked(path: string, save: () => void): void {
  const lock = onDisk('write', path, ({ fs, path: { basename, dirname, join } }) => {
    const name = join(dirname(path), `.${basename(path).slice(0, 60)}.lock.tmp`);
    fs.mkdirSync(dirname(path), { recursive: true });
    const deadline = now() + STALE_MS;
    while (!tryToTake(fs, name)) {
      const takenAt = attempt(() => fs.statSync(name).mtimeMs) ?? now();
      // The second limit is needed because the disk's clock may differ from ours.
      if (now() > takenAt + STALE_MS || now() > deadline + STALE_MS) break;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
    return name;
  });
  try {
    save();
  } finally {
    onDisk('remove', lock, ({ fs }) => attempt(() => fs.unlinkSync(lock)));
  }
}

function tryToTake(fs: World['fs'], name: string): boolean {
  try {
    fs.closeSync(fs.openSync(name, 'wx'));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
