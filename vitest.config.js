import { availableParallelism } from 'node:os';

const MINUTE = 60_000;

/** These run twice: with today's runners and few generated cases, and then with the rest. */
const MATRIX = [
  'packages/*/test/matrix/*.test.js',
  'packages/conformance/test/against-jest.test.js',
];

const project = (name, include, minutes, more) => ({
  test: { name, include, testTimeout: minutes * MINUTE, hookTimeout: minutes * MINUTE, ...more },
});

export default {
  root: import.meta.dirname,
  test: {
    // Most tests wait for a child process, so two at a time pay even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      // pnpm test
      project('packages', ['packages/*/src/**/*.test.ts'], 1),
      project('conformance', ['packages/*/test/*.test.js', ...MATRIX], 5, {
        provide: { run: 'quick' },
      }),
      // pnpm test:long
      project('long', ['packages/*/test/long/*.test.js', ...MATRIX], 5, {
        provide: { run: 'long' },
      }),
      // pnpm test:browser
      project('browser', ['packages/conformance/browser/*.test.js'], 2),
    ],
  },
};
