import { createLightProject, LIGHT_RUNNERS } from './light-runners.js';
import { createProject } from './project.js';

export const EVERY_RUNNER = [
  'jest-29',
  'jest-30',
  'vitest-4',
  'vitest-5',
  ...Object.keys(LIGHT_RUNNERS),
];

/** Runs one test file. `imports` has, for each module, what to take from it. */
export function runUnder(runner, source, imports, env = {}) {
  const entries = Object.entries(imports);
  if (runner.startsWith('jest')) {
    const requires = entries.map(([from, names]) => `const ${names} = require('${from}');`);
    return createProject(runner, {
      'a.test.js': requires.join(' ') + source,
      // A second file, so that the results come from workers.
      'b.test.js': "it.todo('comes later');",
      'jest.config.js': "module.exports = { preset: 'tellwhy' };",
    }).test(['--maxWorkers=2'], env);
  }
  const lead = entries.map(([from, names]) => `import ${names} from '${from}';`).join(' ');
  if (!runner.startsWith('vitest'))
    return createLightProject(runner, { 'a.test.js': lead + source }).test({ env });
  return createProject(runner, {
    'a.test.js': `${lead} import { expect, it, vi as jest } from 'vitest';${source}`,
    'vitest.config.mjs':
      "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };",
  }).test([], env);
}

/** The status that each test of a file is meant to have, by its title. */
export function statusesIn(source) {
  const titles = Array.from(source.matchAll(/^it\('(.*?)'/gm), ([, title]) => title);
  return Object.fromEntries(
    titles.map((title) => [title, title.startsWith('fails') ? 'failed' : 'passed']),
  );
}
