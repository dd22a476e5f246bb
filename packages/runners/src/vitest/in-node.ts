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
 * Loads the part of the adapter that needs the core. Vitest loads the adapter anew for each test
 * file, and a file whose assertions pass never calls this. Others may call it in a test that has
 * mocked the file system.
 */
function loadLate(): LatePart {
  try {
    // The bundle runs `late/index.ts` only once, so first check that the core has loaded properly.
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
