import { enterVitest } from './adapter.ts';
import type { Vitest } from './host.ts';
import * as late from './late/index.ts';

/**
 * A page cannot load a module in the middle of an assertion, so everything is loaded from the
 * start.
 */
export function enterVitestInBrowser(vitest: Vitest): void {
  enterVitest(vitest, { load: () => late, isProxy: undefined, taskStorage: undefined });
}
