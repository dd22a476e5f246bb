import { createLightProject } from '../../../conformance/test/support/light-runners.js';
import { createProject, run } from '../../../conformance/test/support/project.js';

export const RUNNERS = [
  'jest-30',
  'jest-29',
  'jest-28',
  'vitest-5',
  'vitest-4',
  'vitest-3.2',
  'node:test on Node 24',
  'node:test on Node 20',
  'Mocha',
  'Mocha in parallel',
  'Bun',
];

export const isHosted = (runner) => /^(?:jest|vitest)/.test(runner);

const CONFIGS = {
  'jest.config.js': "module.exports = { preset: 'tellwhy' };",
  'vitest.config.mjs':
    "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()], test: { globals: true } };",
};

/**
 * A project in which Tellwhy is switched on, with a way to run its command. A test file starts with
 * `// imports`, and gets `it`, `describe`, the hooks, `expect` and `require`.
 */
export function watchedProject(runner, files) {
  const REQUIRE =
    "// imports import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  const tests = Object.keys(files).filter((name) => /\.test\.\w+$/.test(name));
  let project;
  let command;
  if (isHosted(runner)) {
    project = createProject(runner, { ...CONFIGS, ...files });
    command = runner.startsWith('jest')
      ? [process.execPath, 'node_modules/jest/bin/jest.js', '--cacheDirectory=node_modules/.cache']
      : [
          runner === 'vitest-5' ? 'node_modules/node/bin/node' : process.execPath,
          ...['node_modules/vitest/vitest.mjs', 'run'],
        ];
  } else {
    const headed = Object.entries(files).map(([name, text]) => [
      name,
      text.replace('// imports', REQUIRE),
    ]);
    project = createLightProject(runner, Object.fromEntries(headed));
    command = project.runner.command([], tests);
  }
  const tellwhy = (args, env) =>
    run(process.execPath, ['node_modules/tellwhy/dist/tellwhy.cjs', ...args], {
      cwd: project.folder,
      env,
    });

  return {
    ...project,
    command,
    tellwhy,
    /** Runs `tellwhy explain --quiet`. `of` gives the failures of a test by the end of its name. */
    async explain({ flags = [], runnerFlags = [], env } = {}) {
      const own = ['explain', '--quiet', '--json', 'failures.json', ...flags];
      const result = await tellwhy([...own, '--', ...command, ...runnerFlags], env);
      if (!project.has('failures.json')) throw new Error(`There is no report.\n${result.output}`);
      const report = JSON.parse(project.read('failures.json'));
      const of = (name) => report.failures.filter(({ test }) => test.endsWith(name));
      return { ...result, ...report, of };
    },
  };
}
