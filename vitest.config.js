import { availableParallelism } from 'node:os';

/** Both runs take these, and share out their runners and generated cases through `this-run.js`. */
const MATRIX = [
  'packages/*/test/matrix/*.test.{js,ts}',
  'packages/conformance/test/against-jest.test.js',
];

const project = (name, include) => ({
  test: { name, include, provide: { run: name }, testTimeout: 300_000, hookTimeout: 300_000 },
});

export default {
  root: import.meta.dirname,
  test: {
    // Most tests wait for a child process or a timer, so three at a time pay even on two cores.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    projects: [
      project('quick', ['packages/*/src/**/*.test.ts', 'packages/*/test/*.test.js', ...MATRIX]),
      project('long', ['packages/*/test/long/*.test.{js,ts}', ...MATRIX]),
      project('browser', ['packages/conformance/browser/*.test.js']),
    ],
  },
};
