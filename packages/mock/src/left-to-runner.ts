import { type RunnerName, registry } from './registry.ts';

/** Functions of Jest's `jest` that only a runner can provide, with what each runner has for them. */
interface Family {
  readonly names: string;
  readonly subject: string;
  readonly instead: Record<Exclude<RunnerName, 'Jest'>, string>;
}

const FAMILIES: readonly Family[] = [
  {
    names:
      'mock doMock unmock dontMock deepUnmock setMock unstable_mockModule unstable_unmockModule requireActual requireMock createMockFromModule genMockFromModule onGenerateMock enableAutomock disableAutomock autoMockOn autoMockOff resetModules isolateModules isolateModulesAsync',
    subject: 'Modules',
    instead: {
      'node:test': "use mock.module() of 'node:test', with --experimental-test-module-mocks",
      Mocha: 'which has no module mocks, use a library such as esmock or proxyquire',
      Bun: "use mock.module() of 'bun:test'",
      Vitest: 'use vi.mock() and its kin',
    },
  },
  {
    names:
      'useFakeTimers useRealTimers advanceTimersByTime advanceTimersByTimeAsync advanceTimersToNextTimer advanceTimersToNextTimerAsync advanceTimersToNextFrame runAllTicks runAllImmediates runAllTimers runAllTimersAsync runOnlyPendingTimers runOnlyPendingTimersAsync clearAllTimers getTimerCount setSystemTime getRealSystemTime setTimerTickMode now',
    subject: 'Fake timers',
    instead: {
      'node:test': "use mock.timers of 'node:test'",
      Mocha: 'which has no fake timers, use a library such as @sinonjs/fake-timers',
      Bun: "use vi.useFakeTimers() and its kin, with the vi of 'bun:test'",
      Vitest: 'use vi.useFakeTimers() and its kin',
    },
  },
  {
    names: 'setTimeout',
    subject: 'Time limits',
    instead: {
      'node:test': 'use the timeout option of a test, or --test-timeout',
      Mocha: 'use this.timeout(), or --timeout',
      Bun: "use setDefaultTimeout() of 'bun:test', or --timeout",
      Vitest: 'use vi.setConfig({ testTimeout })',
    },
  },
  {
    names: 'retryTimes',
    subject: 'Retries',
    instead: {
      'node:test': 'which has no retries, repeat the step inside the test',
      Mocha: 'use this.retries(), or --retries',
      Bun: 'use the retry option of a test',
      Vitest: 'use the retry option of a test',
    },
  },
];

/** Adds those functions. Each throws, and is left out of the types and of the object's keys. */
export function refuseRunnersWork(jest: object): void {
  for (const family of FAMILIES) {
    for (const name of family.names.split(' ')) {
      const value = (): never => {
        const error = new TypeError(
          `Tellwhy has no jest.${name}(). ${family.subject} are the runner's job. ${adviceOn(family)}`,
        );
        Error.captureStackTrace?.(error, value);
        throw error;
      };
      Object.defineProperty(jest, name, { value, writable: true, configurable: true });
    }
  }
}

function adviceOn({ instead }: Family): string {
  const { runnerName } = registry;
  if (runnerName === 'Jest') return "In Jest, use the global jest, or that of '@jest/globals'.";
  const runners = runnerName ? [runnerName] : (['node:test', 'Mocha', 'Bun'] as const);
  return runners.map((runner) => `In ${runner}, ${instead[runner]}.`).join(' ');
}
