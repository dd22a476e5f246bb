import type { SpiedPlace } from '@tellwhy/mock';
import { notingSpies, type SpyOn } from '../noting-spies.ts';
import { worker } from './worker.ts';

/** Where `vi.spyOn` has put its spies. */
export const spiedPlaces: WeakMap<object, SpiedPlace> = new WeakMap();

const ON_ALL_MOCKS = ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks'] as const;

/**
 * Makes `vi.clearAllMocks`, `resetAllMocks` and `restoreAllMocks` reach Tellwhy's mocks. Vitest's
 * settings call the same three methods.
 */
export function shareMocks(): void {
  const { vi } = worker.vitest;
  vi.spyOn = notingSpies(vi.spyOn as SpyOn, spiedPlaces);
  for (const name of ON_ALL_MOCKS) {
    const own = vi[name] as () => unknown;
    vi[name] = (): unknown => {
      const result = own.call(vi);
      // If the core is not loaded, no Tellwhy mock exists.
      worker.core?.mocks[name]();
      return result;
    };
  }
}
