import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import type { Change } from '@tellwhy/journal';
import type { PlacedUpdate } from '@tellwhy/snapshot';
import { Refusal } from '../refusal.ts';

/** The snapshots that differed in the last run of `tellwhy explain` in a folder. */
export interface Pending {
  readonly groups: readonly PendingGroup[];
  /** The digest of each test file, as it was in that run or as `accept` has left it since. */
  readonly sources: Record<string, string>;
}

export interface PendingGroup {
  /** Its number in the report, which counts the groups of other failures too. */
  readonly number: number;
  readonly changes: { readonly shown: readonly Change[]; readonly left: number };
  /** The message of its first failure. */
  readonly example: string;
  /** The snapshots that are still to be accepted. */
  snapshots: readonly PendingSnapshot[];
}

export interface PendingSnapshot {
  readonly test: string;
  /** The place of the assertion, such as `order.test.js:12`. */
  readonly place: string;
  readonly testFile: string;
  /** What to store, or why nothing can be. */
  readonly update: PlacedUpdate | string;
  /** How to have the runner update it. */
  readonly byHand: string;
}

/** This text goes into the digest, so that a file of another format counts as damaged. */
const FORMAT = 'tellwhy pending 1';

const AGAIN = 'Run "tellwhy explain -- <test command>" in this folder';

export function readPending(): Pending {
  const path = pathOfPending();
  if (!existsSync(path))
    throw new Refusal(`No snapshot is waiting to be accepted. ${AGAIN} first.`);
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    throw new Refusal(`Cannot read the snapshots that are waiting: ${(error as Error).message}.`);
  }
  const [digest, json = ''] = text.split('\n', 2);
  if (digest !== digestOf(FORMAT + json))
    throw new Refusal(`${path} is damaged, or is from another version of Tellwhy. ${AGAIN} again.`);
  return JSON.parse(json);
}

/** The texts are not masked, so only the owner may read the file. */
export function writePending(pending: Pending): void {
  const path = pathOfPending();
  const draft = `${path}.${process.pid}.tmp`;
  const json = JSON.stringify(pending);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, `${digestOf(FORMAT + json)}\n${json}\n`, { mode: 0o600, flag: 'wx' });
    renameSync(draft, path);
  } finally {
    attempt(() => rmSync(draft));
  }
}

export function removePending(): void {
  if (existsSync(pathOfPending())) rmSync(pathOfPending());
}

/** Returns undefined for a file that cannot be read. */
export function digestOfFile(path: string): string | undefined {
  return attempt(() => digestOf(readFileSync(path)));
}

/**
 * Returns a path in the nearest `node_modules`. The folders of a workspace may share that, so the
 * file's name depends on the working folder.
 */
function pathOfPending(): string {
  const folder = process.cwd();
  let root = folder;
  while (!existsSync(join(root, 'node_modules')) && root !== dirname(root)) root = dirname(root);
  const modules = join(existsSync(join(root, 'node_modules')) ? root : folder, 'node_modules');
  return join(modules, '.cache', 'tellwhy', `pending-${digestOf(folder).slice(0, 16)}`);
}

function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
