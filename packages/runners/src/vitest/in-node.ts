import { AsyncLocalStorage } from 'node:async_hooks';
import { types } from 'node:util';
import { enterVitest } from './adapter.ts';
import type { Vitest } from './host.ts';
import type { LatePart } from './late-part.ts';
import { explainQueryErrors, type TestRunner } from './queries.ts';

let late: LatePart | undefined;

export function enterVitestInNode(vitest: Vitest, runner: TestRunner | undefined): void {
  if (runner !== undefined) explainQueryErrors(runner);
  enterVitest(vitest, {
    load: () => (late ??= loadLate()),
    isProxy: types.isProxy,
    taskStorage: new AsyncLocalStorage(),
  });
}

/**
 * The adapter's one seam. Vitest loads us anew for each test file, and a file whose assertions pass
 * never gets here. Others may get here in the middle of a test that has mocked the file system.
 */
function loadLate(): LatePart {
  try {
    // The bundler runs the file below only once, so the core has to be sound before that.
    if (require('@tellwhy/expect').expect === undefined) {
      delete require.cache[require.resolve('@tellwhy/expect')];
      throw new Error('Its file was read as empty.');
    }
  } catch (cause) {
    if (cause instanceof TypeError && cause.message.startsWith('TELLWHY_')) throw cause;
    throw new Error(
      "Tellwhy could not load the rest of itself. If this test mocks the file system, add import 'tellwhy' at the top of its file.",
      { cause },
    );
  }
  return require('./late/index.ts');
}
