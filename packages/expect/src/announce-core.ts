import { takingOnly } from '@tellwhy/asymmetric';
import { host } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import { clearAllMocks, nameRunner, resetAllMocks, restoreAllMocks } from '@tellwhy/mock';
import { AssertionError } from './report/assertion-error.ts';
import { configure, settings } from './settings.ts';
import { session } from './state.ts';

const mocks = { clearAllMocks, resetAllMocks, restoreAllMocks };

/** What an adapter needs in order to fit the core into its runner. */
export interface Core {
  readonly expect: object;
  /** The properties that `expect` was made with. */
  readonly statics: Fields;
  readonly AssertionError: typeof AssertionError;
  readonly configure: typeof configure;
  readonly host: typeof host;
  readonly mocks: typeof mocks;
  readonly nameRunner: typeof nameRunner;
  readonly session: typeof session;
  readonly settings: typeof settings;
  readonly takingOnly: typeof takingOnly;
}

/**
 * Tells Vitest's adapter that the core has loaded. The adapter starts without the core, which a
 * passing file never needs, and leaves a callback under a global key. If the core loads first, the
 * adapter finds it under that key.
 */
export function announceCore(expect: object): void {
  const key = Symbol.for('tellwhy.core');
  const waiting: unknown = Reflect.get(globalThis, key);
  const statics = { ...expect };
  const core: Core = {
    expect,
    statics,
    AssertionError,
    configure,
    host,
    mocks,
    nameRunner,
    session,
    settings,
    takingOnly,
  };
  Object.defineProperty(globalThis, key, { value: core, configurable: true });
  if (typeof waiting === 'function') waiting(core);
}
