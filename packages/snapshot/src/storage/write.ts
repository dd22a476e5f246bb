import { attempt } from '@tellwhy/equality/runtime';
import { onDisk, unlessMissing } from './disk.ts';
import type { World } from './world.ts';

const READ_AND_WRITE = 6;

/**
 * Writes a file so that the path always holds either the old content or the new. A rename alone
 * would lose the file's owner, links and watchers. So a draft is renamed into place, the old file
 * is filled under a second name, and then it is renamed back.
 */
export function writeFile(path: string, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  onDisk('write', path, ({ fs, path: { basename, dirname, join }, realPathOf }) => {
    fs.mkdirSync(dirname(path), { recursive: true });
    const old = unlessMissing(() => fs.statSync(path));
    // A rename would replace a symbolic link, and would not mind that a file is read-only.
    const target = old === undefined ? path : realPathOf(path);
    if (old !== undefined) fs.accessSync(target, READ_AND_WRITE);

    const stem = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}`);
    const [draft, original] = [`${stem}.tmp`, `${stem}.old.tmp`];
    const clear = (): void => {
      for (const name of [draft, original]) attempt(() => fs.unlinkSync(name));
    };
    clear();
    try {
      fill(fs, fs.openSync(draft, 'wx', old?.mode), bytes);
      if (old !== undefined) fs.chmodSync(draft, old.mode);
      attempt(() => fs.linkSync(target, original));
      fs.renameSync(draft, target);
      // The content is saved. Where there was no old file, or the disk has no hard links, the draft stays.
      attempt(() => {
        fill(fs, fs.openSync(original, 'r+'), bytes);
        fs.renameSync(original, target);
      });
    } finally {
      clear();
    }
  });
}

export function removeFile(path: string): void {
  onDisk('remove', path, ({ fs }) => unlessMissing(() => fs.unlinkSync(path)));
}

function fill(fs: World['fs'], file: number, bytes: Uint8Array): void {
  try {
    for (let at = 0; at < bytes.length; )
      at += fs.writeSync(file, bytes, at, bytes.length - at, at);
    fs.ftruncateSync(file, bytes.length);
    // Node's permission model has no fsync.
    if (!('permission' in process)) fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}
