import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const HERE: string = fileURLToPath(new URL('.', import.meta.url));
export const BUN: string = join(HERE, 'node_modules/bun/bin/bun.exe');

/** Compiles a program of this folder to plain JavaScript, so that no loader runs beside it. */
export async function compile(name: string): Promise<string> {
  const outfile = join(HERE, '.build', `${name}.mjs`);
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external' } as const;
  await build({ ...options, entryPoints: [join(HERE, `${name}.ts`)], outfile });
  return outfile;
}

interface RunOptions {
  readonly cwd?: string;
  readonly env?: Record<string, string>;
  onLine?(line: string): void;
}

/** Runs a program to its end, and gives its standard output. It throws if the program fails. */
export async function run(
  command: string,
  args: string[],
  options: RunOptions = {},
): Promise<string> {
  const { cwd = HERE, env, onLine } = options;
  const child = spawn(command, args, { cwd, env: { ...process.env, NO_COLOR: '1', ...env } });
  const lines: string[] = [];
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  createInterface(child.stdout).on('line', (line) => {
    lines.push(line);
    onLine?.(line);
  });
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${args.join(' ')} failed.\n${lines.join('\n')}\n${errors}`);
  return lines.join('\n');
}
