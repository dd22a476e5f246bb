import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/scratch.ts';
import { SnapFile } from './snap-file.ts';
import { writeFile } from './write.ts';

/** The arguments for a Node process that runs `code` with `writeFile` and `path`. */
function childWith(path, code) {
  const module = new URL('./write.ts', import.meta.url);
  const loader = createRequire(import.meta.url).resolve('tsx');
  const lead = `import { writeFile } from '${module}'; const path = ${JSON.stringify(path)};`;
  return ['--import', loader, '--input-type=module', '--eval', lead + code];
}

const TEXT = 'exports[`é 1`] = `\n😀\n`;\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 with no mark', utf16(TEXT)],
])('a file with %s is read, and keeps its bytes while nothing changes', (_, bytes) => {
  const path = join(scratchFolder(), 'a.snap');
  fs.writeFileSync(path, bytes);
  const file = new SnapFile(path);
  file.save();
  expect([...file.entries]).toEqual([['é 1', '\n😀\n']]);
  expect(fs.readFileSync(path)).toEqual(bytes);
});

test.each([
  [Buffer.from('\nexports[`a 1`] = `é`;', 'latin1'), 'a.snap:2: bytes that are neither'],
  [
    '\nexports[`a 1`] = `\n<<<<<<< HEAD\n1\n=======\n2\n>>>>>>> main\n`;',
    'a.snap:3: a merge conflict',
  ],
])('damage inside a snapshot is told with its line (%#)', (content, message) => {
  const path = join(scratchFolder(), 'a.snap');
  fs.writeFileSync(path, content);
  expect(() => new SnapFile(path).check('a 1', '1')).toThrow(message);
});

test('a write keeps a link and the permissions', () => {
  const [target, link] = ['target', 'link'].map((name) => join(scratchFolder(), name));
  fs.writeFileSync(target, 'old', { mode: 0o640 });
  fs.symlinkSync(target, link);
  writeFile(link, 'new');
  expect(fs.readFileSync(target, 'utf8')).toBe('new');
  expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(target).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);
});

test('a write keeps the file itself, and so its hard links, and leaves nothing beside it', () => {
  const folder = scratchFolder();
  const [path, link] = ['a', 'b'].map((name) => join(folder, name));
  fs.writeFileSync(path, 'old and long');
  fs.linkSync(path, link);
  writeFile(path, 'new');
  expect([fs.readFileSync(link, 'utf8'), fs.statSync(path).ino]).toEqual([
    'new',
    fs.statSync(link).ino,
  ]);
  expect(fs.readdirSync(folder)).toEqual(['a', 'b']);
});

test('a save goes ahead past the lock of a process that was killed', () => {
  const folder = scratchFolder();
  const lock = join(folder, '.a.snap.lock.tmp');
  fs.writeFileSync(lock, '');
  fs.utimesSync(lock, 0, 0);
  const file = new SnapFile(join(folder, 'a.snap'));
  file.entries.set('a 1', '1');
  file.save();
  expect(fs.readdirSync(folder)).toEqual(['a.snap']);
});

test.each([
  ['folder', 0o555, 0o666],
  ['file', 0o777, 0o444],
])('a read-only %s is left whole, with a clear error', (_, folderMode, fileMode) => {
  const folder = scratchFolder();
  const path = join(folder, 'a.snap');
  fs.writeFileSync(path, 'old');
  fs.chmodSync(path, fileMode);
  fs.chmodSync(folder, folderMode);
  // Nothing is read-only to root.
  const code = "if (process.getuid() === 0) process.setuid(65534); writeFile(path, 'new');";
  const { stderr } = spawnSync(process.execPath, childWith(path, code), { encoding: 'utf8' });
  fs.chmodSync(folder, 0o755);
  expect(stderr).toContain('a.snap: permission is denied (EACCES). Nothing was changed there.');
  expect([fs.readdirSync(folder), fs.readFileSync(path, 'utf8')]).toEqual([['a.snap'], 'old']);
});

test('a process that is killed while it writes leaves a whole file', async () => {
  const path = join(scratchFolder(), 'a.snap');
  const size = 4_000_000;
  const code = `for (let round = 0; round < 1000; round++) { writeFile(path, String(round % 10).repeat(${size})); if (round === 0) console.log(); }`;
  for (const delay of [3, 11, 29]) {
    const child = spawn(process.execPath, childWith(path, code));
    await once(child.stdout, 'data');
    await setTimeout(delay);
    child.kill('SIGKILL');
    await once(child, 'exit');
    const text = fs.readFileSync(path, 'utf8');
    expect(text === text[0].repeat(size)).toBe(true);
  }
});
