import { expect, test } from 'vitest';
import { createProject, fixture, surprises } from '../../../conformance/test/support/project.js';
import { byRun } from '../../../conformance/test/support/this-run.js';

const FILES = {
  ...fixture('runners', 'mock-remarks'),
  'jest.config.js': "module.exports = { preset: 'tellwhy' };",
  'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest';
    export default { plugins: [tellwhy()], test: { globals: true, clearMocks: false } };`,
};

const RESTORED =
  'The spy on open had been restored, so it records no more calls. mockRestore() also forgets the earlier ones.';
const ORIGINAL = 'The spy on open had been restored, so this is the original function again.';

const REMARKS = {
  'fails on a leftover': [
    'stock("tea") took a Once value that was left over from before a clear. Only a reset empties the queue.',
  ],
  'fails after an unmatched call': [
    'price("TEA") matched no stub; ("tea") differs only in letter case',
  ],
  'fails with a default': ['rate("EUR") matched no stub; ("eur") differs only in letter case'],
  'fails on our restored spy': [RESTORED],
  "fails on the runner's restored spy": [RESTORED],
  'fails on the original of our spy': [ORIGINAL],
  "fails on the original of the runner's spy": [ORIGINAL],
};

test.each(
  byRun({ quick: ['jest-30', 'vitest-4'], long: ['jest-28', 'jest-29', 'vitest-3.2', 'vitest-5'] }),
)('in %s, a failure tells of the mocks that surprised its test, and of no others', async (host) => {
  const result = await createProject(host, FILES).test();
  expect(surprises(result)).toEqual([]);
  const remarks = Object.entries(result.messages)
    .map(([title, text]) => [title, text.match(/^.*(?:been restored|left over|no stub).*/gm)])
    .filter(([, lines]) => lines !== null);
  expect(Object.fromEntries(remarks)).toEqual(REMARKS);
  expect(result.messages['fails on two mocked interfaces']).toContain(
    'repo  a mock equals only itself\n- [Mock]\n+ [Mock repo]\n',
  );
});

test.each(byRun({ quick: ['jest-30'], long: ['jest-28', 'jest-29'] }))(
  'in %s, watching jest.spyOn keeps no test file in memory',
  async (host) => {
    const result = await createProject(host, {
      'jest.config.js': FILES['jest.config.js'],
      'a.test.js': "test('spies', () => void jest.spyOn({ open() {} }, 'open'));",
    }).test(['-i', '--detectLeaks']);
    expect([result.failed, result.statuses]).toEqual([[], { spies: 'passed' }]);
  },
);
