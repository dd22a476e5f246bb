import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import type { JournalEntry, KindOfRun, Wish } from '@tellwhy/journal';
import { type Gaps, readJournal, variablesFor } from '@tellwhy/journal/reader';
import { count } from '@tellwhy/print';
import { Refusal } from '../refusal.ts';
import type { HeldOutput } from './held-output.ts';
import { runCommand } from './start-command.ts';
import { withoutCaches } from './task-runners.ts';

/** How the user's command ended, and what any report has to know of its journal. */
export interface Run extends Gaps {
  /** The exit code. After a signal it is 128 plus the signal's number, as in a shell. */
  readonly code: number;
  readonly signal: NodeJS.Signals | null;
  readonly wasSwitchedOn: boolean;
  readonly testFiles: number;
  /** The version of a Node that ran tests, and is too old to read their source. */
  readonly oldNode: string | undefined;
}

interface Order {
  readonly kind: KindOfRun;
  readonly wishes?: readonly Wish[];
  readonly command: readonly string[];
  readonly held?: HeldOutput;
}

/** Runs `command` once with a journal of its own, and then calls `take` with each entry. */
export async function watchRun(
  { kind, wishes, command, held }: Order,
  take: (entry: JournalEntry) => void,
): Promise<Run> {
  const folder = makeFolder();
  try {
    const variables = { ...withoutCaches(folder), ...variablesFor({ folder, kind, wishes }) };
    const ending = await runCommand(command, { variables, held, hasKeyboard: kind === 'audit' });
    const { signal } = ending;
    const code = signal === null ? (ending.code ?? 1) : 128 + constants.signals[signal];
    const files = new Set<string>();
    let wasSwitchedOn = false;
    let oldNode: string | undefined;
    const gaps = await readJournal(folder, (entry) => {
      if (entry.type === 'adapter') wasSwitchedOn = true;
      else if (entry.type === 'file') files.add(entry.path);
      else if (entry.type === 'old-node') oldNode = entry.version;
      take(entry);
    });
    return { code, signal, wasSwitchedOn, testFiles: files.size, oldNode, ...gaps };
  } finally {
    attempt(() => rmSync(folder, { recursive: true, force: true }));
  }
}

/** A sentence on what the report of `run` may have missed, if anything. */
export function gapsIn({ hasLostEntries, tornLines }: Run): string[] {
  if (hasLostEntries)
    return [
      `This report is incomplete: the tests could not write all their results to ${tmpdir()}. Is that disk full, or did a test empty that folder?`,
    ];
  return tornLines > 0
    ? [
        `This report may be incomplete: ${count(tornLines, 'result')} could not be read. A worker may have been killed.`,
      ]
    : [];
}

function makeFolder(): string {
  try {
    // The path must be absolute, because workers have other working folders.
    return mkdtempSync(resolve(tmpdir(), 'tellwhy-journal-'));
  } catch (error) {
    throw new Refusal(`Cannot make a temporary folder: ${(error as Error).message}.`);
  }
}
