import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Sighting } from '@tellwhy/journal';
import { readJournal, variablesFor } from '@tellwhy/journal/reader';
import { Refusal } from './refusal.ts';

/** How the command ended, and what its workers wrote down. */
export interface Run {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly wasSwitchedOn: boolean;
  readonly assertions: number;
  readonly sightings: readonly Sighting[];
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export async function runTests(command: readonly string[]): Promise<Run> {
  const folder = mkdtempSync(join(tmpdir(), 'tellwhy-audit-'));
  try {
    const variables = { TELLWHY_STRICT: 'warn', ...variablesFor({ folder, kind: 'audit' }) };
    const ending = await run(command, variables);
    const seen = { wasSwitchedOn: false, assertions: 0, sightings: [] as Sighting[] };
    await readJournal(folder, (entry) => {
      if (entry.type === 'adapter') seen.wasSwitchedOn = true;
      if (entry.type === 'assertion') seen.assertions++;
      if (entry.type === 'sighting') seen.sightings.push(entry);
    });
    return { ...ending, ...seen };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function run(
  [program, ...args]: readonly string[],
  variables: object,
): Promise<Pick<Run, 'code' | 'signal'>> {
  // On Windows, npm and the runners are scripts that only a shell can start.
  const shell = process.platform === 'win32';
  const quoted = (word: string): string =>
    shell && /[^\w./:\\=-]/.test(word) ? `"${word.replaceAll('"', '""')}"` : word;
  const child = spawn(quoted(program), args.map(quoted), {
    stdio: 'inherit',
    shell,
    env: { ...process.env, ...variables },
  });
  let passedOn: NodeJS.Signals | null = null;
  const pass = (signal: NodeJS.Signals): void => {
    passedOn = signal;
    // A terminal sends the signals of its keys to the command too, and a second one would cut its clean-up short.
    if (!process.stdin.isTTY || signal === 'SIGTERM' || signal === 'SIGHUP') child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, pass);
  try {
    const [code, signal] = await once(child, 'exit');
    return { code, signal: signal ?? passedOn };
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Refusal(
      `Cannot run ${program}: ${isMissing ? 'there is no such program' : (error as Error).message}.`,
    );
  } finally {
    for (const signal of SIGNALS) process.off(signal, pass);
  }
}
