import { attempt } from '@tellwhy/equality/runtime';
import { type Evidence, readFile } from '@tellwhy/snapshot';
import type { RunningTest } from '../lifecycle/running-test.ts';
import type { Declarations } from './declarations.ts';

export interface TestFile {
  readonly declarations: Declarations;
  /** The latest try of each test that has run, by its id. */
  readonly tries: Map<string, { running: RunningTest; hasPassed: boolean }>;
}

/**
 * Bun also provides `vitest` and `node:test`, whose skipped tests and subtests Tellwhy cannot see.
 */
const UNWATCHED = /\b(?:from|require|import)\W+(?:vitest|node:test)['"`]/;

/** Returns what the run shows about which snapshots of the file at `path` may be obsolete. */
export function evidenceOf(path: string, { declarations, tries }: TestFile): Evidence {
  const all = [...tries.values()];
  const source = attempt(() => readFile(path)?.text) ?? '';
  if (UNWATCHED.test(source) || !declarations.hasAll(all.map(({ running }) => running.titles)))
    return { doubt: 'Tellwhy sees all tests of a file only when they come from bun:test' };
  const passed = all.filter(({ hasPassed }) => hasPassed).map(({ running }) => running.titles);
  return { spared: declarations.spared(passed) };
}
