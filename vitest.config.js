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
    // Most tests wait for a child process, so two at a time pay even on two cores. No more than
    // that: the values behind a failure are read against the clock, and go missing under load.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      project('quick', ['packages/*/src/**/*.test.ts', 'packages/*/test/*.test.js', ...MATRIX]),
      project('long', ['packages/*/test/long/*.test.{js,ts}', ...MATRIX]),
      project('browser', ['packages/conformance/browser/*.test.js']),
    ],
  },
};
