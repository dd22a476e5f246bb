import { endTestFiles } from '@tellwhy/journal';
import { noteFailures } from '../lifecycle/noting.ts';
import { type Resources, type TestResource, titlesOf } from './resources.ts';
import type { TestFiles } from './test-files.ts';

/** Writes the failures of node:test to the journal. */
export class FailureNotes {
  readonly #resources: Resources;
  readonly #files: TestFiles;
  readonly #noted = new Set<TestResource>();
  readonly #uncaught: unknown[] = [];

  constructor(resources: Resources, files: TestFiles) {
    this.#resources = resources;
    this.#files = files;
    process.on('uncaughtExceptionMonitor', (thrown) => this.#uncaught.push(thrown));
  }

  /** Notes the failure of a test or a suite that has ended, if it has one. */
  note(test: TestResource, running?: object): void {
    if (!hasFailedByItself(test) || this.#noted.has(test)) return;
    this.#noted.add(test);
    const { file: path, line = 0, column = 0 } = test.loc ?? {};
    const file = this.#files.of(test) || (path ?? '');
    const declaredAt = path === undefined ? undefined : { path, line, column };
    noteFailures({ file, name: titlesOf(test).join(' '), declaredAt }, [thrownIn(test)], running);
  }

  /**
   * Notes the remaining failures at exit: those of suites, which have no hook for their end, and
   * errors that belong to no test.
   */
  noteRest(exitCode: number): void {
    const { tests, root } = this.#resources;
    for (const test of tests) this.note(test);
    const known = new Set(tests.map(thrownIn));
    const errors = [
      ...this.#uncaught,
      ...(root && hasFailedByItself(root) ? [thrownIn(root)] : []),
    ];
    const stray = errors.filter((thrown) => !known.has(thrown));
    // Of a promise that rejects after its test has ended, Node keeps only a line in `diagnostics`.
    const late = (root?.diagnostics ?? []).filter(
      (line) =>
        /^(?:Error|Warning):/.test(line) &&
        !stray.some((thrown) => line.includes(Object(thrown).message)),
    );
    if (exitCode !== 0) noteFailures({ file: this.#files.program }, [...stray, ...late]);
    endTestFiles();
  }
}

/**
 * Returns false for a parent that fails only because of its children, and for the test that the
 * runner's own process makes for each file.
 */
function hasFailedByItself(test: TestResource): boolean {
  const { error, passed, skipped, isTodo, parent, constructor: kind } = test;
  if (!error || passed || skipped || isTodo || kind.name === 'FileTest') return false;
  if (error.failureType === 'subtestsFailed') return false;
  // A suite whose hook has failed cancels its tests.
  const isParentAtFault = parent?.error && parent.error.failureType !== 'subtestsFailed';
  return error.failureType !== 'cancelledByParent' || !isParentAtFault;
}

/** Returns what a test threw, which Node wraps in an error of its own. */
function thrownIn({ error }: TestResource): unknown {
  return error?.code === 'ERR_TEST_FAILURE' ? error.cause : error;
}
