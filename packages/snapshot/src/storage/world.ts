import { loadNow, variable } from '@tellwhy/equality/runtime';
import { loadLibraries } from '@tellwhy/print';
import { natural, prettyFormat } from '../libraries.ts';
import { Trouble } from '../trouble.ts';

type Modules = {
  fs: typeof import('node:fs');
  module: typeof import('node:module');
  path: typeof import('node:path');
};

/**
 * These functions call Node's binding directly. `readFileSync` and its like call the public
 * functions, which a test may have stubbed.
 */
const FS = [
  'accessSync',
  'chmodSync',
  'closeSync',
  'fstatSync',
  'fsyncSync',
  'ftruncateSync',
  'linkSync',
  'mkdirSync',
  'openSync',
  'readSync',
  'renameSync',
  'statSync',
  'unlinkSync',
  'writeSync',
] as const;

/** All that storage needs of the process, and that a test could stub. */
export interface World {
  readonly fs: Pick<Modules['fs'], (typeof FS)[number]>;
  readonly realPathOf: (path: string) => string;
  readonly path: Modules['path'];
  readonly folder: string;
  /** The program that runs us, and so a file that the real disk is sure to have. */
  readonly program: string;
}

let kept: { world: World; variables: Record<string, string | undefined> } | undefined;

/**
 * Saves all that storage needs for the rest of the run. An adapter calls it before any test can
 * stub a part.
 */
export function keepWorld(): void {
  const variables = {
    CI: variable('CI'),
    TELLWHY_UPDATE: variable('TELLWHY_UPDATE'),
    TELLWHY_OBSOLETE: variable('TELLWHY_OBSOLETE'),
  };
  kept = { world: world(), variables };
  loadLibraries();
  loadNow(prettyFormat);
  loadNow(natural);
}

export function world(): World {
  if (kept !== undefined) return kept.world;
  const fs = nodeModule('fs');
  return {
    fs: Object.fromEntries(FS.map((name) => [name, fs[name]])) as World['fs'],
    realPathOf: fs.realpathSync.native,
    path: { ...nodeModule('path') },
    folder: process.cwd(),
    program: process.execPath,
  };
}

/** Reads an environment variable. Unlike `world`, this works in a browser too. */
export function variableOf(name: 'CI' | 'TELLWHY_UPDATE' | 'TELLWHY_OBSOLETE'): string {
  return (kept === undefined ? variable(name) : kept.variables[name]) ?? '';
}

/**
 * Loads one of Node's modules without an import, so that bundlers for the browser find nothing to
 * resolve.
 */
export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] {
  const found = globalThis.process?.getBuiltinModule?.(name);
  if (found === undefined)
    throw new Trouble('This needs files, and so Node 20.16 or later, or Bun.');
  return found as Modules[Name];
}

/** A path as it is shown: from the working folder, if it lies inside. */
export function shown(path: string): string {
  const { folder, path: paths } = world();
  const short = paths.relative(folder, path);
  return short.startsWith('..') ? path : short;
}
