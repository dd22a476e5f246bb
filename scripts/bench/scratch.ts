import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { HERE } from './processes.ts';

const ROOT = join(HERE, '../..');

/**
 * Runs `action` in a temporary project with `files`, where the built package is installed as it is
 * for a user.
 */
export async function inProject<T>(
  files: Record<string, string>,
  action: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tellwhy-bench-')));
  const place = (name: string): string => {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  const link = (owner: string, name: string): void =>
    fs.symlinkSync(
      fs.realpathSync(join(owner, 'node_modules', name)),
      place(`node_modules/${name}`),
      'junction',
    );
  try {
    for (const [name, text] of Object.entries({ 'package.json': '{}', ...files }))
      fs.writeFileSync(place(name), text);
    // The package is copied, because a runner transforms a linked one as if it were the user's
    // code.
    for (const name of ['dist', 'package.json'])
      fs.cpSync(join(ROOT, name), place(`node_modules/tellwhy/${name}`), { recursive: true });
    const { dependencies } = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
    for (const name of Object.keys(dependencies)) link(ROOT, name);
    for (const name of ['expect', 'fast-check', 'jest', 'jest-mock', 'vitest']) link(HERE, name);
    return await action(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
