import type { Core, Settings } from '@tellwhy/expect';
import { isWatched, note, noteTestFile } from '@tellwhy/journal';
import { followConcurrentTests } from './concurrent-tests.ts';
import { connect } from './connect.ts';
import { watchExtend } from './extended.ts';
import { hostGlobal, hostState, type Vitest } from './host.ts';
import { wrapMatchers } from './matchers.ts';
import { shareMocks } from './mocks.ts';
import { wrapPromises, wrapWaitFor } from './promises.ts';
import { wrapSnapshots } from './snapshots.ts';
import { addStatics } from './statics.ts';
import { type Platform, worker } from './worker.ts';

/**
 * The global that holds the core once it is loaded. Before that, it holds a callback for the core
 * to call.
 */
const CORE_KEY = 'tellwhy.core';

/** Switches Tellwhy on. The setup file calls it before each test file. */
export function enterVitest(vitest: Vitest, platform: Platform): void {
  note({ type: 'adapter' });
  noteTestFile(hostState().filepath);
  const options = optionsOf(vitest);
  if (worker.vitest?.expect !== vitest.expect) {
    Object.assign(worker, platform, { vitest, originals: {} });
    wrapMatchers();
    wrapSnapshots();
    wrapPromises();
    wrapWaitFor();
    addStatics();
    watchExtend();
    shareMocks();
  }

  const onCore = (core: Core): void => {
    if (worker.core !== core) connect(core);
    core.configure(options);
    followConcurrentTests();
  };
  const core = hostGlobal<Core | undefined>(CORE_KEY);
  if (typeof core === 'object') onCore(core);
  else
    Object.defineProperty(globalThis, Symbol.for(CORE_KEY), { value: onCore, configurable: true });

  // Strict mode needs the core for every assertion. Loading it also reports a wrong value of these
  // variables.
  const { TELLWHY_STRICT, TELLWHY_INSPECT } = globalThis.process?.env ?? {};
  if (options.strict || isWatched || TELLWHY_STRICT || TELLWHY_INSPECT) worker.load();
  if (isWatched) worker.load().watchTestsOfFile(vitest);
}

/** The plugin hands the limits over as text, because JSON has no Infinity. */
function optionsOf(vitest: Vitest): Settings {
  const entries = Object.entries(vitest.inject('tellwhy') ?? {});
  return Object.fromEntries(
    entries.map(([name, value]) => [name, name.startsWith('max') ? Number(value) : value]),
  );
}
