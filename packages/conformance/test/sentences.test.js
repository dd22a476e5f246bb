import { expect, test } from 'vitest';
import { createLightProject, LIGHT_RUNNERS } from './support/light-runners.js';
import { createProject, fixture, run } from './support/project.js';

const SOURCE = fixture('sentences')['sentences.test.js'];
const IMPORT = "import say from 'tellwhy/sentence';";
const FORGOTTEN = 'the test ended without waiting for it';

const STATUSES = Object.fromEntries(
  Array.from(SOURCE.matchAll(/^it\('(.*?)'/gm), ([, title]) => [
    title,
    title.startsWith('fails') ? 'failed' : 'passed',
  ]),
);

function check({ statuses, text }) {
  expect(statuses, text).toEqual(STATUSES);
  for (const part of ['n: 1, // should equal 2', 'expected 1 to equal 2', FORGOTTEN])
    expect(text).toContain(part);
  expect(text).not.toMatch(/unhandled|throw surface/i);
}

test.each(['jest-29', 'jest-30'])('sentences work in %s', async (host) => {
  const files = {
    'a.test.js': SOURCE.replace('// imports', "const say = require('tellwhy/sentence');"),
    // A second file, so that the results come from workers.
    'b.test.js': "it('waits for a returned result', () => {});",
    'jest.config.js': "module.exports = { preset: 'tellwhy' };",
  };
  check(await createProject(host, files).test(['--maxWorkers=2']));
});

test.each(['vitest-4', 'vitest-5'])('sentences work in %s', async (host) => {
  const files = {
    'a.test.js': SOURCE.replace(
      '// imports',
      `${IMPORT} import { expect, it, vi as jest } from 'vitest';`,
    ),
    'vitest.config.mjs':
      "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };",
  };
  check(await createProject(host, files).test());
});

test.each(Object.keys(LIGHT_RUNNERS))('sentences work in %s', async (runner) => {
  check(await createLightProject(runner, { 'a.test.js': IMPORT + SOURCE }).test());
});

test.each(['Mocha', 'Bun'])(
  'strict mode in %s has no quarrel with a returned result',
  async (runner) => {
    check(
      await createLightProject(runner, { 'a.test.js': IMPORT + SOURCE }).test({
        env: { TELLWHY_STRICT: '1' },
      }),
    );
  },
);

test('a Mocha suite that has only changed its import hears of a forgotten result', async () => {
  const source = `${IMPORT}
    it('forgets', () => { say(new Promise(() => {}), 'to be fulfilled'); });
    it('goes on', () => say(Promise.resolve(), 'to be fulfilled'));`;
  const { folder } = createLightProject('Mocha', { 'a.test.js': source });
  const { code, output } = await run(
    process.execPath,
    ['node_modules/mocha/bin/mocha.js', 'a.test.js'],
    { cwd: folder },
  );
  expect([code, output]).toEqual([1, expect.stringContaining(FORGOTTEN)]);
  expect(output).toMatch(/✔.*goes on/);
});
