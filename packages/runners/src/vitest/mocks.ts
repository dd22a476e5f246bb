import { worker } from './worker.ts';

const ON_ALL_MOCKS = ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks'] as const;

/** Has `vi.clearAllMocks()` and its kin reach our mocks. Vitest's settings call the same three methods. */
export function shareMocks(): void {
  const { vi } = worker.vitest;
  for (const name of ON_ALL_MOCKS) {
    const own = vi[name];
    vi[name] = (): unknown => {
      const result = own.call(vi);
      // Without the core, there are no mocks of ours.
      worker.core?.mocks[name]();
      return result;
    };
  }
}
