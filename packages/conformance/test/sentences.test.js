import { expect, test } from 'vitest';
import { EVERY_RUNNER, runUnder, statusesIn } from './support/every-runner.js';
import { createLightProject } from './support/light-runners.js';
import { fixture, run } from './support/project.js';

const SOURCE = fixture('sentences')['sentences.test.js'];
const FORGOTTEN = 'the test ended without waiting for it';

function check({ statuses, text }) {
  expect(statuses, text).toMatchObject(statusesIn(SOURCE));
  for (const part of ['n: 1, // should equal 2', 'expected 1 to equal 2', FORGOTTEN])
    expect(text).toContain(part);
  expect(text).not.toMatch(/unhandled|throw surface/i);
}

test.each(EVERY_RUNNER)('sentences work in %s', async (runner) => {
  check(await runUnder(runner, SOURCE, { 'tellwhy/sentence': 'say' }));
});

test.each(['Mocha', 'Bun'])(
  'strict mode in %s has no quarrel with a returned result',
  async (runner) => {
    check(await runUnder(runner, SOURCE, { 'tellwhy/sentence': 'say' }, { TELLWHY_STRICT: '1' }));
  },
);

test('a Mocha suite that has only changed its import hears of a forgotten result', async () => {
  const source = `import say from 'tellwhy/sentence';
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
