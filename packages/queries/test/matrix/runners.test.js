import { expect, test } from 'vitest';
import {
  createProject,
  fixture,
  linkHost,
  surprises,
} from '../../../conformance/test/support/project.js';
import { byRun } from '../../../conformance/test/support/this-run.js';

// The tests of `queryBy…` are in several files, because each file has only so much time for inspections.
const FILES = {
  ...fixture('queries', 'page'),
  'jest.config.js':
    "module.exports = { preset: 'tellwhy', testEnvironment: 'jsdom', setupFilesAfterEnv: ['./setup.js'] };",
  'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest';
    export default { plugins: [tellwhy()], test: { globals: true, environment: 'jsdom', setupFiles: ['./setup.js'] } };`,
};

function projectOf(host) {
  const project = createProject(host, FILES);
  // For Testing Library, and for the jsdom that the oldest hosts lack.
  linkHost(project.folder, host.startsWith('jest') ? 'jest-30' : 'vitest-4');
  linkHost(project.folder, 'jest-30');
  return project;
}

const PARAGRAPH = /The query by .*?(?=\n\n|\n +at |$)/s;

test.each(
  byRun({ quick: ['jest-30', 'vitest-4'], long: ['jest-28', 'jest-29', 'vitest-3.2', 'vitest-5'] }),
)('in %s, a query that fails its test shows what the page has', async (host) => {
  const result = await projectOf(host).test();
  expect(surprises(result)).toEqual([]);
  const { messages } = result;
  const paragraphs = Object.entries(messages)
    .sort()
    .map(
      ([title, message]) => `# ${title}\n${PARAGRAPH.exec(message)?.[0] ?? 'Nothing is added.'}\n`,
    );
  await expect(paragraphs.join('\n')).toMatchFileSnapshot('__snapshots__/paragraphs.txt');
  for (const title of ['fails on a text', 'fails after a wait'])
    expect(messages[title]).toMatch(
      /^(?:\w+: )?The query by .*\n\nUnable to find an element with.*<body>/s,
    );
});

test.each([
  ['jest-30', 'node_modules/jest/bin/jest.js'],
  ['vitest-4', 'node_modules/vitest/vitest.mjs', 'run'],
])('in %s, the report of tellwhy explain has it too', async (host, ...runner) => {
  const project = projectOf(host);
  const command = [process.execPath, ...runner, 'get.test', '-t', 'fails on a text'];
  await project.node([
    'node_modules/tellwhy/dist/tellwhy.cjs',
    'explain',
    '--json',
    'out.json',
    '--',
    ...command,
  ]);
  expect(project.read('out.json')).toContain(String.raw`Nearest: \"3 orders shipped\"`);
});
