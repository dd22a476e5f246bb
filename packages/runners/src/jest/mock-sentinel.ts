import { clearAllMocks, type MockRunner, resetAllMocks, restoreAllMocks } from '@tellwhy/mock';
import type { JestObject } from './jest-object.ts';

const NAME = 'tellwhy';

/**
 * Follows `jest.clearAllMocks`, `resetAllMocks` and `restoreAllMocks`. Jest has no hook for them,
 * so one of its own mocks is watched: a clear gives that mock new records, a reset drops its name,
 * and a restore writes to its owner.
 */
export function mockSentinel(jest: JestObject): MockRunner {
  let sentinel: ReturnType<JestObject['fn']> | undefined;
  let records: object | undefined;
  let isWatching = false;

  const owner = new Proxy(
    { method(): void {} },
    {
      set(target, key, value): boolean {
        if (isWatching) {
          isWatching = false;
          restoreAllMocks();
        }
        return Reflect.set(target, key, value);
      },
    },
  );

  return {
    catchUp(): void {
      sentinel ??= jest.fn();
      if (sentinel.mock === records) return;
      if (records !== undefined)
        (sentinel.getMockName() === NAME ? clearAllMocks : resetAllMocks)();
      sentinel.mockName(NAME);
      records = sentinel.mock;
    },
    watchForRestore(): void {
      if (isWatching) return;
      jest.spyOn(owner, 'method');
      isWatching = true;
    },
  };
}
