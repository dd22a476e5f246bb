import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import type { Resources, TestResource } from './resources.ts';

/** Tells which file a test is in. It must be created before any test can stub `process.argv`. */
export class TestFiles {
  readonly #resources: Resources;
  /** The file that this process runs. */
  readonly program: string = programOf(process.argv[1]);
  readonly #isRunner = process.execArgv.includes('--test');
  /** The test files of the process. All of them are loaded before the first test runs. */
  #entries: Set<string | undefined> | undefined;

  constructor(resources: Resources) {
    this.#resources = resources;
  }

  /**
   * Whether the process runs several files. Without isolation, Node loads them all into one, and
   * gives each test the file that is loading.
   */
  get isShared(): boolean {
    const { root, argument } = this.#resources;
    return this.#isRunner || (root?.entryFile !== undefined && root.entryFile !== argument);
  }

  /** Returns the path of a test's file, or an empty string if that is not certain. */
  of({ entryFile, loc }: TestResource): string {
    if (!this.isShared) return this.program;
    // A test that is declared late gets the file that is loading by then, or none.
    this.#entries ??= new Set(this.#resources.tests.map((test) => test.entryFile));
    const isMisplaced = loc?.file !== entryFile && this.#entries.has(loc?.file);
    return isMisplaced ? '' : (entryFile ?? '');
  }
}

/** `node a.test` leaves the extension out, and `node -e` has no file. */
function programOf(argument: string | undefined): string {
  const isEvaluated = process.execArgv.some((flag) =>
    /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/.test(flag),
  );
  if (argument === undefined || isEvaluated) return '';
  const path = resolve(argument);
  return existsSync(path) ? path : (attempt(() => createRequire(path).resolve(path)) ?? '');
}
