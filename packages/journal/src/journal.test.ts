import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { JournalEntry } from './entries.ts';
import { type Gaps, readJournal } from './read.ts';
import { type KindOfRun, variablesFor } from './variables.ts';

let folder: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'tellwhy-'));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  fs.rmSync(folder, { recursive: true, force: true });
});

/** Loads the writer anew, as a runner does for each test file. */
async function load(kind?: KindOfRun): Promise<typeof import('./note.ts')> {
  for (const [name, value] of Object.entries(variablesFor({ folder, kind: kind ?? 'audit' })))
    vi.stubEnv(name, kind && value);
  vi.resetModules();
  return import('./note.ts');
}

async function read(): Promise<Gaps & { entries: JournalEntry[] }> {
  const entries: JournalEntry[] = [];
  return { entries, ...(await readJournal(folder, (entry) => entries.push(entry))) };
}

const file = (path: string): JournalEntry => ({ type: 'file', path });
const WHOLE = { tornLines: 0, hasLostEntries: false };

test('an ordinary run writes nothing', async () => {
  const { kindOfRun, note } = await load();
  expect([kindOfRun, note(file('a')), fs.readdirSync(folder)]).toEqual([undefined, false, []]);
});

test('all copies of the writer in a worker share one file', async () => {
  const entries = [file('a\n\u2028b'), file('茶'.repeat(100_000))];
  for (const entry of entries) expect((await load('explain')).note(entry)).toBe(true);
  expect(fs.readdirSync(folder)).toHaveLength(1);
  expect(await read()).toEqual({ entries, ...WHOLE });
});

test('an entry is written whatever the test has stubbed', async () => {
  const { note } = await load('audit');
  vi.unstubAllEnvs();
  const spies = [vi.spyOn(fs, 'writeSync'), vi.spyOn(JSON, 'stringify')];
  Object.defineProperty(Object.prototype, 'toJSON', { value: () => 1, configurable: true });
  note(file('a'));
  Reflect.deleteProperty(Object.prototype, 'toJSON');
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
  expect(await read()).toEqual({ entries: [file('a')], ...WHOLE });
});

test('a disk that fills up costs only the entries that did not fit, and the reader knows', async () => {
  const { writeSync } = fs;
  const write = vi.spyOn(fs, 'writeSync');
  const { note } = await load('audit');
  write
    .mockImplementationOnce((fd, text) => writeSync(fd, String(text).slice(0, 9)))
    .mockImplementationOnce(() => {
      throw new Error('ENOSPC');
    });
  expect([note(file('a')), note(file('b'))]).toEqual([false, true]);
  expect(await read()).toEqual({ entries: [file('b')], tornLines: 1, hasLostEntries: true });
});

test('a folder that is gone fails no test, and counts as a loss', async () => {
  fs.rmdirSync(folder);
  const { kindOfRun, note } = await load('audit');
  expect([kindOfRun, note(file('a'))]).toEqual(['audit', false]);
  expect(await read()).toEqual({ entries: [], tornLines: 0, hasLostEntries: true });
});
